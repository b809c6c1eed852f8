"""Runs single bench procedures in this process."""

from contextlib import closing
from functools import cache

from modespec.bench.catalogue import procedures_of
from modespec.bench.faults import all_faults
from modespec.bench.plan import Plan
from modespec.bench.procedure import SETS
from modespec.bench.wording import result_lines
from modespec.bench.workbench import Rules, Workbench
from modespec.inputs.project import Project
from modespec.language import load_model


@cache
def rules():
    return Rules(Project.locate(), load_model(Project.locate()))


def run_procedure(name, set_name=None, *, target=None, fault=None, parameters=None, **plan):
    """Gives its entry of results.json. By default: the first set that has it, and the cheapest
    target that will do. `plan` has more fields of `Plan`, such as `edition` and `reduced`."""
    set_name = set_name or next(each for each in SETS if name in procedures_of(each))
    procedure = procedures_of(set_name)[name]
    fault = all_faults()[fault] if isinstance(fault, str) else fault
    needs_samples = procedure.needs_samples or (fault and fault.build)
    target = target or ("rf" if needs_samples else "runtime")
    overrides = {name: parameters or {}}
    whole = Plan(set_name, (procedure,), target, fault=fault, overrides=overrides, **plan)
    with closing(Workbench(rules(), whole)) as workbench:
        if reason := workbench.why_not_applicable(procedure):
            return workbench.entry(procedure, "not-applicable", reason)
        return workbench.run(procedure)


def troubles(finished):
    """The results that failed or are unresolved, in words."""
    results = [each for each in finished["results"] if each["outcome"] in ("failed", "unresolved")]
    return [line for each in results for line in result_lines(each)]
