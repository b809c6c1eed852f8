"""From the names that an operator types to procedures."""

import re
from collections.abc import Mapping, Sequence

from modespec.bench.catalogue import procedures_of
from modespec.bench.procedure import MOPS, SETS, Procedure
from modespec.inputs.errors import InputError, Location
from modespec.inputs.quoting import quoted


def find(
    typed: str, set_name: str, known: Mapping[str, Procedure], where: Location | None = None
) -> Procedure:
    """`P52`, `p 52` and `52` are alike, as are `MOPS-18A` and `18a`."""
    by_name = {_bare(name): each for name, each in known.items()}
    name = _bare(typed)
    if found := by_name.get(name) or by_name.get(("MOPS" if set_name == MOPS else "P") + name):
        return found
    others = [each for each in SETS if name in map(_bare, procedures_of(each))]
    hint = f"it is in the {others[0]} set" if others else f"see `modespec bench {set_name} --list`"
    raise InputError(f"the {set_name} set has no procedure {quoted(typed)}: {hint}", where)


def chosen(typed: Sequence[str], set_name: str, known: Mapping[str, Procedure]) -> list[Procedure]:
    names = [name for each in typed for name in each.split(",") if name.strip()]
    return list({(each := find(name, set_name, known)).id: each for name in names}.values())


def _bare(name: str) -> str:
    return re.sub(r"[\s#_-]", "", name.upper())
