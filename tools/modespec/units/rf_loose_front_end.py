"""The front end's own rules, with ranges so wide that a designer's choices can be unlawful."""

from dataclasses import replace
from functools import lru_cache

from modespec.inputs.errors import InputError
from modespec.inputs.project import FRONT_END, Project
from modespec.inputs.yaml_files import Text
from modespec.language import Model, load_model, syntax
from modespec.language.engine import Engine
from modespec.language.loading import Assembly, read_model_files

_HALF_OF_THE_LONGEST = "500 us"
_RANGES = {"_db": "steps(-900..900, 0.1)", "_dbm": "steps(-1000..0, 0.1)", "_ns": "0 ns..1 ms"}


@lru_cache(maxsize=2)
def loose_front_end(project: Project) -> Model:
    """Until it is tuned, it behaves as the lawful one does."""
    part = project.as_part(FRONT_END)
    lawful = load_model(part).parameters
    loose = Assembly([_loosened(file) for file in read_model_files(part)]).model()
    parameters = {
        name: replace(each, nominal=lawful[name].nominal) for name, each in loose.parameters.items()
    }
    return replace(loose, parameters=parameters)


def engine_for(loose: Model) -> Engine:
    """No installation has this model compiled, and not every one has a compiler."""
    from modespec.reference import Reference
    from modespec.runtime import Runtime

    try:
        return Runtime(loose)
    except InputError:
        return Reference(loose)


def _loosened(file: syntax.ModelFile) -> syntax.ModelFile:
    parameters, settings = dict(file.parameters), dict(file.configuration)
    for name, parameter in parameters.items():
        half = Text.at(_HALF_OF_THE_LONGEST, name.where)
        parameters[name] = parameter.model_copy(update={"nominal": half, "tolerance": half})
    for key, setting in settings.items():
        if wide := _RANGES.get(key[key.rfind("_") :]):
            settings[key] = setting.model_copy(update={"type": Text.at(wide, key.where)})
    changes = {"parameters": parameters, "configuration": settings, "illegal": ()}
    return file.model_copy(update=changes)
