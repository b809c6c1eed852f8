"""The places and widths of the pulses of a Mode S reply."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from modespec.bench.checks import MOST_FAILURES_KEPT
from modespec.bench.frames import Heard
from modespec.bench.procedures.transmitter.places import (
    Gathered,
    MeasuredPulse,
    Place,
    figures,
    gathered,
    judge_mean_width,
    judge_worst,
    nearest,
    offsets,
)
from modespec.bench.station import Station

EVEN_WITHIN_DB = 2

_HALF_BIT_NS, _DATA_NS, _SLACK_NS = 500, 8_000, 50
_PREAMBLE = tuple(
    Place(start_ns, _HALF_BIT_NS, f"preamble pulse {number}")
    for number, start_ns in enumerate((0, 1_000, 3_500, 4_500), 1)
)


@lru_cache(64)
def places_of(frame: str) -> tuple[Place, ...]:
    """A one fills the first half of its bit and a zero the second. Halves that touch are one."""
    bits = f"{int(frame, 16):0{4 * len(frame)}b}"
    runs = re.finditer("1+", "".join("10" if bit == "1" else "01" for bit in bits))
    return _PREAMBLE + tuple(
        Place(
            _DATA_NS + run.start() * _HALF_BIT_NS,
            len(run[0]) * _HALF_BIT_NS,
            f"bit {run.start() // 2 + 1}",
        )
        for run in runs
    )


def by_place(replies: Sequence[Heard]) -> Gathered:
    return gathered(replies, _placed)


def judge_pattern(bench: Station, replies: Sequence[Heard], label: str) -> None:
    check, wrong = bench.check(f"Pulses present: {label}", "TX-012 TX-013 TX-014", "replies"), 0
    for reply in replies:
        found, wanted = len(reply.item.get("pulses", ())), len(places_of(reply.item["frame"]))
        wrong += not check.that(found == wanted, f"{found} pulses, where its bits make {wanted}")
        if wrong == MOST_FAILURES_KEPT:
            break


def judge_places(bench: Station, pulses: Gathered, label: str) -> None:
    preamble = {place: each for place, each in pulses.items() if place in _PREAMBLE}
    name = f"Worst preamble offset: {label}"
    judge_worst(bench, name, "TX-012", offsets(preamble), 0, _SLACK_NS)
    every = offsets(pulses)
    bench.record.mean(
        f"Mean pulse offset: {label}",
        "TX-015",
        [value for each in every for value in each.values],
        "ns",
        low=-_SLACK_NS,
        high=_SLACK_NS,
        instrument=bench.instrument.time_ns,
        of="pulses",
    )
    judge_worst(bench, f"Worst pulse offset: {label}", "TX-013 TX-015", every, 0, _SLACK_NS)


def judge_widths(bench: Station, pulses: Gathered, label: str) -> None:
    for kind, requirement, is_data, width_ns in (
        ("preamble pulses", "TX-012", False, _HALF_BIT_NS),
        ("0.5 µs pulses", "TX-013", True, _HALF_BIT_NS),
        ("1 µs pulses", "TX-014", True, 2 * _HALF_BIT_NS),
    ):
        these = {
            place: each
            for place, each in pulses.items()
            if (place.start_ns >= _DATA_NS, place.width_ns) == (is_data, width_ns)
        }
        name, widths = f"width of {kind}: {label}", figures(these, "width_ns")
        judge_mean_width(bench, f"Mean {name}", requirement, these, width_ns, _SLACK_NS)
        judge_worst(bench, f"Worst {name}", requirement, widths, width_ns, _SLACK_NS)


def _placed(reply: Heard) -> Iterable[tuple[Place, MeasuredPulse]]:
    places, pulses = places_of(reply.item["frame"]), reply.item["pulses"]
    if len(places) == len(pulses):
        return zip(places, pulses, strict=True)
    return ((nearest(places, pulse), pulse) for pulse in pulses)
