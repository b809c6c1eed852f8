"""From the name of a target to a unit."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from modespec.inputs.errors import InputError
from modespec.inputs.project import FRONT_END, RECEIVER, TRANSPONDER, Project
from modespec.language import Model, load_model
from modespec.language.engine import Engine
from modespec.units.interface import Unit
from modespec.units.model_unit import ModelUnit
from modespec.units.rf_build import FLAWLESS, Build

EXEC, RF, SDR = "exec:", "rf", "sdr:"


def open_unit(target: str, model: Model, part: Project | None = None) -> Unit:
    """The unit that the scenarios of a part test. With no part, one bare copy of the model."""
    if target.startswith(EXEC):
        from modespec.units.process_unit import ProcessUnit

        return ProcessUnit(target.removeprefix(EXEC))
    if target.startswith(SDR):
        from modespec.units.sdr_unit import open_sdr_unit

        return open_sdr_unit(part)
    if target == RF:
        return _behind_samples(model, _reading("runtime"), part or Project.locate())
    return hosted(model, _reading(target), part)


def open_altered(
    target: str,
    model: Model,
    project: Project,
    around: Callable[[Unit], Unit],
    build: Mapping[str, Any],
) -> Unit:
    """One of our own transponders, with something `around` the part that takes frames.

    `build` has fields of `Build`, which only a unit behind samples has.
    """
    if target == RF:
        return _behind_samples(model, _reading("runtime"), project, around, Build(**build))
    return around(hosted(model, _reading(target), project))


def hosted(model: Model, reading: Callable[[Model], Engine], part: Project | None) -> Unit:
    """The one place that knows what surrounds each part's model."""
    if part and part.part == RECEIVER:
        from modespec.units.receiver_unit import ReceiverUnit

        return ReceiverUnit(model, reading)
    if part and part.part == FRONT_END:  # its rules are about pulses, which only samples give
        return _behind_samples(model, reading, part)
    return ModelUnit(model, reading(model))


def _behind_samples(
    model: Model,
    reading: Callable[[Model], Engine],
    part: Project,
    around: Callable[[Unit], Unit] = lambda unit: unit,
    build: Build = FLAWLESS,
) -> Unit:
    project = part.as_part(TRANSPONDER)
    if part.part == RECEIVER:
        from modespec.units.receiver_unit import ReceiverUnit
        from modespec.units.rf_receiver import RfReceiver

        return RfReceiver(project, ReceiverUnit(model, reading))
    from modespec.signals.modulation import Modulator
    from modespec.units.front_end import FrontEnd
    from modespec.units.rf_loose_front_end import engine_for, loose_front_end
    from modespec.units.rf_transmitter import keyed
    from modespec.units.rf_unit import RfUnit

    back = model if part.part == TRANSPONDER else load_model(project)
    if build.front_end:
        engine = engine_for(front := loose_front_end(project))
    else:
        front = model if part.part == FRONT_END else _front_end_for(model, project)
        engine = reading(front)
    transponder = ModelUnit(back, reading(back))
    logic = keyed(around(transponder), build, Modulator(project))
    return RfUnit(project, FrontEnd(front, engine, logic, back), transponder, build)


@lru_cache(maxsize=2)
def _front_end_for(transponder: Model, project: Project) -> Model:
    """It is read again only if the transponder's model was."""
    return load_model(project.as_part(FRONT_END))


def _reading(target: str) -> Callable[[Model], Engine]:
    if target == "model":
        from modespec.reference import Reference

        return Reference
    if target == "runtime":
        from modespec.runtime import Runtime

        return Runtime
    raise InputError(f"unknown target {target}: use model, runtime, rf, exec:COMMAND or sdr:ARGS")
