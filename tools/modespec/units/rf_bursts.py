"""Reads the op `pulses` and the key `measure`, as docs/rf.md defines them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, fields
from math import ceil
from typing import Any

import numpy as np
from numpy.typing import NDArray

from modespec.inputs.errors import suggestion
from modespec.language.values import shown
from modespec.signals.pulse_trains import FALL, RISE, WIDTH, PulseTrain
from modespec.signals.pulses import Pulse
from modespec.units.interface import RefusedError, Request

PULSES, MEASURE = "pulses", "measure"
ANTENNAS = ("bottom", "top")
SUPPRESSIONS = "suppressions"
MEASUREMENTS = ("pulses", "spectrum", "power", SUPPRESSIONS)
LONGEST_NS = 100 * 10**9
MOST_PULSES = 1_000_000
MOST_CARRIERS = 16
LAST_LISTENING_NS = 1_000

_LONGEST_PULSE_NS = 1_000_000
_RANGES: dict[str, tuple[float, float]] = {
    "start_ns": (-LONGEST_NS, LONGEST_NS),
    "width_ns": (0, _LONGEST_PULSE_NS),
    "level_dbm": (-150, 30),
    "rise_ns": (0, 20_000),
    "fall_ns": (0, 20_000),
    "reversal_ns": (0, 20_000),
    "offset_hz": (-200e6, 200e6),
    "phase_deg": (-1e6, 1e6),
    "reversals_ns": (0, _LONGEST_PULSE_NS),
    "count": (1, MOST_PULSES),
    **dict.fromkeys(("at_ns", "every_ns", "scatter_ns", "duration_ns"), (0, LONGEST_NS)),
}
_PULSE_KEYS = [*(field.name for field in fields(Pulse)), "antenna"]
_BURST_KEYS = ("pulses", "at_ns", "count", "every_ns", "scatter_ns", "suppress")


@dataclass(frozen=True)
class Carrier:
    level_dbm: float
    offset_hz: float
    phase_deg: float


@dataclass(frozen=True)
class Stimulus:
    """Times count from the request's `t`. Only an antenna that gets something is a key."""

    pulses: dict[str, PulseTrain]
    carriers: dict[str, list[Carrier]]
    suppressions: list[tuple[int, int]]  # the start and width of each, in order
    duration_ns: int


def stream_seed(seed: int, *names: str) -> int:
    """A seed of its own for each source of noise."""
    return int.from_bytes(" ".join([*names, str(seed)]).encode(), "big")


def read_measure(given: Any) -> Collection[str]:
    if not isinstance(given, list | tuple) or any(each not in MEASUREMENTS for each in given):
        raise RefusedError(f"measure must list {' or '.join(MEASUREMENTS)}, not {shown(given)}")
    return given


def read_level(given: Any, path_loss_db: float) -> float:
    """The limit is that at the unit's antenna."""
    low, high = _RANGES["level_dbm"]
    return _number("level_dbm", given, (low, high + path_loss_db))


def read_stimulus(request: Request, seed: int, path_loss_db: float = 0) -> Stimulus:
    """The same request at the same `t` has the same random phases and delays."""
    _object(PULSES, request, ("t", "op", "bursts", "carriers", "duration_ns", MEASURE))
    chance = np.random.default_rng([seed, request["t"]])
    parts: dict[str, list[PulseTrain]] = {}
    suppressions: list[tuple[int, int]] = []
    room = MOST_PULSES
    for burst in _list("bursts", request.get("bursts", [])):
        _object("a burst", burst, _BURST_KEYS, "pulses")
        pulses = [_pulse(each, path_loss_db) for each in _list("pulses", burst["pulses"])]
        size = max(len(pulses) + ("suppress" in burst), 1)
        times = _times(burst, room // size, chance)
        room -= size * len(times)
        phases = chance.uniform(0, 360, len(times))
        for antenna in ANTENNAS:
            if len(times) and (own := [pulse for where, pulse in pulses if where == antenna]):
                train = PulseTrain.of(own).repeated(times, phase_deg=phases)
                parts.setdefault(antenna, []).append(train)
        if "suppress" in burst:
            suppressions += _suppressions(burst["suppress"], times)
    trains = {antenna: PulseTrain.joined(each) for antenna, each in parts.items()}
    spans = [train.span_ns for train in trains.values()]
    spans += [(start, start + width) for start, width in suppressions]
    if any(start < 0 for start, _ in spans):
        raise RefusedError("a pulse begins before t: give its burst a later at_ns")
    asked = _number("duration_ns", request.get("duration_ns", 0))
    duration = ceil(max([asked, *(end + LAST_LISTENING_NS for _, end in spans)]))
    together = sum(train.rows[:, [WIDTH, RISE, FALL]].sum() for train in trains.values())
    if max(duration, together) > LONGEST_NS:
        raise RefusedError(f"the pulses of one request may last {LONGEST_NS // 10**9} s at most")
    carriers = _carriers(request.get("carriers", []), chance, path_loss_db)
    return Stimulus(trains, carriers, sorted(suppressions), duration)


def _times(burst: Mapping[str, Any], most: int, chance: np.random.Generator) -> NDArray[np.float64]:
    given = burst.get("at_ns", 0)
    firsts = [
        _number("at_ns", at) for at in (given if isinstance(given, list | tuple) else [given])
    ]
    count = _number("count", burst.get("count", 1))
    if not isinstance(count, int):
        raise RefusedError(f"count must be a whole number, not {count}")
    if count > 1 and "every_ns" not in burst:
        raise RefusedError("a burst with a count needs the key every_ns")
    if count * len(firsts) > most:
        raise RefusedError(f"a request may hold {MOST_PULSES:,} pulses at most")
    every, scatter = (_number(key, burst.get(key, 0)) for key in ("every_ns", "scatter_ns"))
    times: NDArray[np.float64] = np.add.outer(
        np.array(firsts, float), every * np.arange(count)
    ).ravel()
    return times + chance.uniform(0, scatter, len(times))


def _pulse(given: Any, path_loss_db: float) -> tuple[str, Pulse]:
    _object("a pulse", given, _PULSE_KEYS, "start_ns", "width_ns", "level_dbm")
    keys = {key: value for key, value in given.items() if key != "antenna"}
    listed = _list("reversals_ns", keys.pop("reversals_ns", []))
    reversals = [_number("reversals_ns", each) for each in listed]
    level_dbm = read_level(keys.pop("level_dbm"), path_loss_db)
    numbers = {key: _number(key, value) for key, value in keys.items()}
    if reversals != sorted(reversals) or any(each > numbers["width_ns"] for each in reversals):
        raise RefusedError("reversals_ns must be in order, and inside their pulse")
    return _antenna(given), Pulse(**numbers, level_dbm=level_dbm, reversals_ns=tuple(reversals))


def _suppressions(given: Any, times: NDArray[np.float64]) -> list[tuple[int, int]]:
    _object("suppress", given, ("start_ns", "width_ns"), "start_ns", "width_ns")
    start = _number("start_ns", given["start_ns"])
    width = _number("the width_ns of suppress", given["width_ns"], (1, 10**9))
    return [(round(time + start), round(width)) for time in times.tolist()]


def _carriers(
    listed: Any, chance: np.random.Generator, path_loss_db: float
) -> dict[str, list[Carrier]]:
    if len(_list("carriers", listed)) > MOST_CARRIERS:
        raise RefusedError(f"a request may hold {MOST_CARRIERS} carriers at most")
    carriers: dict[str, list[Carrier]] = {}
    for given in listed:
        _object("a carrier", given, ("level_dbm", "offset_hz", "antenna"), "level_dbm")
        level = read_level(given["level_dbm"], path_loss_db)
        offset = _number("offset_hz", given.get("offset_hz", 0))
        carrier = Carrier(level, offset, chance.uniform(0, 360))
        carriers.setdefault(_antenna(given), []).append(carrier)
    return carriers


def _antenna(given: Mapping[str, Any]) -> str:
    antenna: str = given.get("antenna", ANTENNAS[0])
    if antenna not in ANTENNAS:
        raise RefusedError(f"antenna must be {' or '.join(ANTENNAS)}, not {shown(antenna)}")
    return antenna


def _object(name: str, given: Any, known: Collection[str], *required: str) -> None:
    if not isinstance(given, Mapping):
        raise RefusedError(f"{name} must be an object, not {shown(given)}")
    for key in given:
        if key not in known:
            raise RefusedError(f"{name} has no key {key[:60]}{suggestion(key[:60], known)}")
    for key in required:
        if key not in given:
            raise RefusedError(f"{name} needs the key {key}")


def _list(name: str, given: Any) -> Collection[Any]:
    if not isinstance(given, list | tuple):
        raise RefusedError(f"{name} must be a list, not {shown(given)}")
    return given


def _number(name: str, given: Any, limits: tuple[float, float] | None = None) -> float:
    low, high = limits or _RANGES[name]
    if isinstance(given, bool) or not isinstance(given, (int, float)) or not low <= given <= high:
        raise RefusedError(f"{name} must be from {low:,.0f} to {high:,.0f}, not {shown(given)}")
    return given
