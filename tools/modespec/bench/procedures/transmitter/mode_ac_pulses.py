"""The places and widths of the pulses of a Mode A/C reply."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from modespec.bench.checks import MOST_FAILURES_KEPT
from modespec.bench.frames import Heard
from modespec.bench.procedures.transmitter.places import (
    Figure,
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
from modespec.bench.results import Table
from modespec.bench.station import Station

WIDTH_NS, SLACK_NS = 450, 100
EVEN_WITHIN_DB = 1

_STEP_NS, _PAIR_SLACK_NS = 1_450, 150
_NAMES = ("F1", "C1", "A1", "C2", "A2", "C4", "A4", "X", "B1", "D1", "B2", "D2", "B4", "D4", "F2")
_NAMES_PAST_F2 = ("F2 + 1.45 µs", "F2 + 2.9 µs", "SPI")
PLACES = {
    name: Place(step * _STEP_NS, WIDTH_NS, name)
    for step, name in enumerate((*_NAMES, *_NAMES_PAST_F2))
}
INFORMATION = tuple(name for name in _NAMES if name[0] in "ABCD")


def pulse_names(digits: str, *, spi: bool = False) -> list[str]:
    """Of the reply with the code ABCD, in order of time."""
    groups = dict(zip("ABCD", map(int, digits), strict=True))
    sent = [name for name in INFORMATION if groups[name[0]] & int(name[1])]
    return ["F1", *sent, "F2", *["SPI"] * spi]


def by_place(replies: Sequence[Heard]) -> Gathered:
    return gathered(replies, _placed)


def only(pulses: Gathered, *names: str) -> Gathered:
    return {place: each for place, each in pulses.items() if place.name in names}


def judge_pattern(
    bench: Station, replies: Sequence[Heard], digits: str, label: str, *, spi: bool = False
) -> None:
    check = bench.check(f"Pulses present: {label}", "TX-006 TX-007 IDN-001 MAC-001", "replies")
    wanted, wrong = pulse_names(digits, spi=spi), 0
    for reply in replies:
        found = [place.name for place, _ in _placed(reply)]
        wrong += not check.that(found == wanted, f"{' '.join(found)} for {' '.join(wanted)}")
        if wrong == MOST_FAILURES_KEPT:
            break


def judge_framing(bench: Station, pulses: Gathered, label: str) -> None:
    spacings = figures(only(pulses, "F2"), "start_ns")
    name = f"Framing pulse spacing: {label}"
    judge_worst(bench, name, "TX-005", spacings, PLACES["F2"].start_ns, SLACK_NS)


def judge_places(bench: Station, pulses: Gathered, label: str) -> None:
    judge_framing(bench, pulses, label)
    information = offsets(only(pulses, *INFORMATION))
    judge_worst(bench, f"Worst pulse offset: {label}", "TX-006", information, 0, SLACK_NS)


def judge_spacings(bench: Station, pulses: Gathered, label: str) -> None:
    """The pulses must all be of one code."""
    pairs = [
        Figure(f"{early.about} to {late.about}", [late.mean - early.mean])
        for early, late in combinations(offsets(pulses), 2)
    ]
    judge_worst(bench, f"Worst spacing error: {label}", "TX-009", pairs, 0, _PAIR_SLACK_NS)
    bench.record.results[-1].of = "pairs of pulses"


def judge_spi_place(bench: Station, replies: Sequence[Heard]) -> None:
    starts = ({place.name: pulse["start_ns"] for place, pulse in _placed(each)} for each in replies)
    nominal_ns = PLACES["SPI"].start_ns - PLACES["F2"].start_ns
    bench.record.mean(
        "Spacing from F2 to SPI",
        "TX-008",
        [each["SPI"] - each["F2"] for each in starts if {"SPI", "F2"} <= each.keys()],
        "ns",
        low=nominal_ns - SLACK_NS,
        high=nominal_ns + SLACK_NS,
        instrument=bench.instrument.time_ns,
        of="replies",
    )


def judge_widths(bench: Station, pulses: Gathered, label: str) -> None:
    judge_mean_width(bench, f"Mean pulse width: {label}", "TX-010", pulses, WIDTH_NS, SLACK_NS)
    widths = figures(pulses, "width_ns")
    judge_worst(bench, f"Worst pulse width: {label}", "TX-010", widths, WIDTH_NS, SLACK_NS)


def list_pulses(bench: Station, pulses: Gathered, label: str) -> None:
    columns = (figures(pulses, key) for key in ("start_ns", "width_ns", "level_dbm"))
    rows = [
        [
            place.name,
            f"{start.mean / 1e3:.3f}",
            str(round(start.mean - place.start_ns)),
            f"{width.mean:.0f}",
            f"{level.mean:.2f}",
        ]
        for place, start, width, level in zip(pulses, *columns, strict=True)
    ]
    headings = ["Pulse", "Place (µs)", "Offset (ns)", "Width (ns)", "Power (dBm)"]
    bench.record.tables.append(Table(f"Mean of each pulse: {label}", headings, rows))


def _placed(reply: Heard) -> Iterator[tuple[Place, MeasuredPulse]]:
    return ((nearest(PLACES.values(), pulse), pulse) for pulse in reply.item.get("pulses", ()))
