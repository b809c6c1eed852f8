"""Simulated units with one fault each. Every `Fault` in a module of this package is found."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from pkgutil import walk_packages
from typing import Any

from modespec.bench.frames import Frames
from modespec.units.interface import Unit


@dataclass(frozen=True)
class Fault:
    name: str
    about: str
    caught_by: tuple[str, ...]  # procedures, each of which must fail
    # A protocol fault: it wraps the unit that takes frames, behind any radio.
    tamper: Callable[[Unit, Frames], Unit] | None = None
    # An electrical fault: the fields of the simulated radio's `Build` that differ.
    build: Mapping[str, Any] = field(default_factory=dict)


@cache
def all_faults() -> dict[str, Fault]:
    found = (
        each
        for module in walk_packages(__path__, f"{__name__}.")
        for each in vars(import_module(module.name)).values()
        if isinstance(each, Fault)
    )
    return {each.name: each for each in found}
