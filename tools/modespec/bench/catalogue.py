"""Every procedure that comes with modespec, in the order of each set."""

import re
from functools import cache
from importlib import import_module
from pkgutil import walk_packages

from modespec.bench import procedures
from modespec.bench.procedure import Procedure

_FIRST_ELECTRICAL = 51


@cache
def procedures_of(set_name: str) -> dict[str, Procedure]:
    modules = walk_packages(procedures.__path__, f"{procedures.__name__}.")
    found = [
        each
        for module in modules
        for each in vars(import_module(module.name)).values()
        if isinstance(each, Procedure) and set_name in each.sets
    ]
    return {each.id: each for each in sorted(found, key=_place)}


def _place(procedure: Procedure) -> tuple[bool, list[int], str]:
    """The EEC note runs its electrical procedures first. DO-181D's clauses follow its numbers."""
    numbers = [int(each) for each in re.findall(r"\d+", procedure.id)]
    is_later = numbers[0] < _FIRST_ELECTRICAL if procedure.id[0] == "P" else len(numbers) > 1
    return is_later, numbers, procedure.id
