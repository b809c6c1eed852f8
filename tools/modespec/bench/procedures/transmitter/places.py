"""Measured pulses, gathered by the place in a reply that each should have."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import hypot, sqrt
from statistics import fmean, stdev
from typing import Any

from modespec.bench.frames import Heard
from modespec.bench.results import Area, Diagram, Series
from modespec.bench.station import Station
from modespec.bench.statistics import Z_95

MeasuredPulse = Mapping[str, Any]


@dataclass(frozen=True, order=True)
class Place:
    start_ns: int  # from the first pulse
    width_ns: int
    name: str


@dataclass(frozen=True)
class Figure:
    """One quantity of one place, in every reply."""

    about: str
    values: Sequence[float]

    @cached_property
    def mean(self) -> float:
        return fmean(self.values)

    @property
    def scatter(self) -> float:
        return Z_95 * stdev(self.values) / sqrt(len(self.values)) if len(self.values) > 1 else 0


Gathered = dict[Place, list[MeasuredPulse]]


def gathered(
    replies: Iterable[Heard], places_of: Callable[[Heard], Iterable[tuple[Place, MeasuredPulse]]]
) -> Gathered:
    found: Gathered = {}
    for reply in replies:
        for place, pulse in places_of(reply) if reply.item.get("pulses") else ():
            found.setdefault(place, []).append(pulse)
    return dict(sorted(found.items()))


def nearest(places: Iterable[Place], pulse: MeasuredPulse) -> Place:
    return min(places, key=lambda place: abs(place.start_ns - pulse["start_ns"]))


def figures(pulses: Gathered, key: str) -> list[Figure]:
    values = {
        place: [pulse[key] for pulse in each if pulse.get(key) is not None]
        for place, each in pulses.items()
    }
    return [Figure(place.name, each) for place, each in values.items() if each]


def offsets(pulses: Gathered) -> list[Figure]:
    """Of each pulse but the first, from which the others are counted."""
    return [
        Figure(place.name, [pulse["start_ns"] - place.start_ns for pulse in each])
        for place, each in pulses.items()
        if place.start_ns
    ]


def judge_worst(
    bench: Station,
    name: str,
    requirements: str,
    candidates: Sequence[Figure],
    nominal_ns: float,
    slack_ns: float,
) -> None:
    worst = max(candidates, key=lambda each: abs(each.mean - nominal_ns), default=None)
    bench.record.measure(
        name,
        requirements,
        worst.mean if worst else None,
        "ns",
        low=nominal_ns - slack_ns,
        high=nominal_ns + slack_ns,
        uncertainty=hypot(bench.instrument.time_ns, worst.scatter if worst else 0),
        samples=sum(len(each.values) for each in candidates),
        of="pulses",
        detail=f"The mean for {worst.about}, the worst of {len(candidates)}."
        if worst and len(candidates) > 1
        else "",
    )


def judge_mean_width(
    bench: Station, name: str, requirements: str, pulses: Gathered, nominal_ns: int, slack_ns: int
) -> None:
    bench.record.mean(
        name,
        requirements,
        [pulse["width_ns"] for each in pulses.values() for pulse in each],
        "ns",
        low=nominal_ns - slack_ns,
        high=nominal_ns + slack_ns,
        instrument=bench.instrument.time_ns,
        of="pulses",
    )


def draw_amplitudes(bench: Station, pulses: Gathered, label: str, most_db: float) -> None:
    """The band hangs from the strongest pulse."""
    if not (levels_dbm := [round(each.mean, 2) for each in figures(pulses, "level_dbm")]):
        return
    bench.record.diagrams.append(
        Diagram(
            "pulses",
            f"Pulse amplitudes: {label}",
            "Time from the first pulse (µs)",
            "Power (dBm)",
            [Series(label, [place.start_ns / 1e3 for place in pulses], levels_dbm)],
            [Area(y_low=round(max(levels_dbm) - most_db, 2), y_high=max(levels_dbm))],
        )
    )
