"""From the names that an operator types to procedures."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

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


def is_taken(name: str, others: Sequence[Procedure]) -> bool:
    """The documents' own numbers are kept for their procedures, even those that we lack."""
    is_reserved = re.fullmatch(r"P\d+A?|MOPS\d[\d.]*A?", _bare(name))
    return bool(is_reserved) or _bare(name) in (_bare(each.id) for each in others)


def grouped_by_settings(
    procedures: Sequence[Procedure], settings_of: Callable[[Procedure], Mapping[str, Any]]
) -> list[Procedure]:
    """Each next one is the first of those that need the fewest settings changed."""
    left, ordered = list(procedures), list(procedures[:1])
    del left[:1]
    while left:
        now = settings_of(ordered[-1]).items()
        ordered.append(min(left, key=lambda each: len(settings_of(each).items() ^ now)))
        left.remove(ordered[-1])
    return ordered


def _bare(name: str) -> str:
    return re.sub(r"[\s#_-]", "", name.upper())
