"""Reply delays: their limits, their mean and their jitter."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from math import hypot

from modespec.bench.generator import Probe, Trial
from modespec.bench.procedures.transmitter.places import Figure
from modespec.bench.results import Area, Diagram, Series
from modespec.bench.station import Station
from modespec.bench.statistics import chance_of_at_least

_FALSE_FAILURE = 1e-5
_MODES_AGREE_NS = 200


@dataclass(frozen=True)
class Timing:
    name: str
    requirements: str
    jitter_requirements: str
    nominal_ns: int
    slack_ns: int
    jitter_ns: int
    stray_share: float  # of the replies, that may pass the limit of jitter


MODE_AC = Timing("Mode A/C", "RPL-007 TX-020 TX-021 MAC-005", "TX-020 TX-021", 3_000, 500, 100, 0)
MODE_S = Timing("Mode S", "RPL-009 TX-022", "TX-022", 128_000, 250, 80, 0.001)
INTERMODE = Timing("Mode A/S", "RPL-010 TX-023", "TX-023", 128_000, 500, 100, 0.001)


def timing_of(probe: Probe) -> Timing:
    if probe.expected.number is None:
        return MODE_AC
    return MODE_S if probe.asked and probe.asked.frame else INTERMODE


def delays_of(trials: Sequence[Trial], about: str = "") -> list[Figure]:
    """One figure, or none if there was no reply."""
    values = [each.replies[0].t - each.zero_ns for each in trials]
    return [Figure(about, values)] if values else []


def strays_allowed(replies: int, share: float) -> int:
    """The most that chance gives a unit which has just this share of them."""
    return next(k for k in count() if chance_of_at_least(k + 1, replies, share) < _FALSE_FAILURE)


def jitter_ns(delays: Figure, timing: Timing) -> float:
    """The greatest departure from the mean, once the strays are set aside."""
    departures = sorted((abs(each - delays.mean) for each in delays.values), reverse=True)
    return departures[min(strays_allowed(len(departures), timing.stray_share), len(departures) - 1)]


def judge_delay(bench: Station, delays: Sequence[Figure], timing: Timing, label: str) -> None:
    worst = max(delays, key=lambda each: abs(each.mean - timing.nominal_ns), default=None)
    instrument_ns = bench.instrument.delay_ns
    scatter_ns = worst.scatter if worst else 0
    bench.record.measure(
        f"Reply delay: {label}",
        timing.requirements,
        worst.mean / 1e3 if worst else None,
        "µs",
        low=(timing.nominal_ns - timing.slack_ns) / 1e3,
        high=(timing.nominal_ns + timing.slack_ns) / 1e3,
        uncertainty=None if instrument_ns is None else hypot(instrument_ns, scatter_ns) / 1e3,
        samples=sum(len(each.values) for each in delays),
        of="replies",
        detail=_where(worst, len(delays)),
    )


def judge_jitter(
    bench: Station, delays: Sequence[Figure], timing: Timing, label: str, requirements: str = ""
) -> None:
    worst = max(delays, key=lambda each: jitter_ns(each, timing), default=None)
    bench.record.note("Jitter is the greatest departure from the mean delay.", "INT-TX-006")
    if timing.stray_share:
        bench.record.note(
            "One Mode S reply in 1,000 may stray, so the few that chance allows are set aside. "
            "A unit on that limit fails each figure with a risk under 1 in 100,000.",
            "INT-BTX-002",
        )
    bench.record.measure(
        f"Jitter: {label}",
        requirements or timing.jitter_requirements,
        jitter_ns(worst, timing) if worst else None,
        "ns",
        high=timing.jitter_ns,
        uncertainty=hypot(bench.instrument.time_ns, worst.scatter if worst else 0),
        samples=sum(len(each.values) for each in delays),
        of="replies",
        detail=_where(worst, len(delays)),
    )


def judge_difference(
    bench: Station,
    name: str,
    requirements: str,
    firsts: Sequence[Figure],
    seconds: Sequence[Figure],
    most_ns: float,
) -> None:
    """The first mean less the second, for the worst pair of figures that are about the same."""
    pairs = [(one, other) for one in firsts for other in seconds if one.about == other.about]
    worst = max(pairs, key=lambda pair: abs(pair[0].mean - pair[1].mean), default=None)
    bench.record.measure(
        name,
        requirements,
        worst[0].mean - worst[1].mean if worst else None,
        "ns",
        low=-most_ns,
        high=most_ns,
        uncertainty=hypot(bench.instrument.time_ns, *(each.scatter for each in worst or ())),
        samples=sum(len(each.values) for pair in pairs for each in pair),
        of="replies",
        detail=_where(worst[0] if worst else None, len(pairs)),
    )


def judge_modes_agree(bench: Station, mode_a: Sequence[Figure], mode_c: Sequence[Figure]) -> None:
    name, requirements = "Delay difference: Mode A less Mode C", "RPL-008 TX-020 MAC-005"
    judge_difference(bench, name, requirements, mode_a, mode_c, _MODES_AGREE_NS)


def draw_delays(
    bench: Station, by_level: Mapping[float, Figure], timing: Timing, label: str
) -> None:
    picks = {
        "Mean": [each.mean for each in by_level.values()],
        "Earliest": [min(each.values) for each in by_level.values()],
        "Latest": [max(each.values) for each in by_level.values()],
    }
    low_ns, high_ns = timing.nominal_ns - timing.slack_ns, timing.nominal_ns + timing.slack_ns
    bench.record.diagrams.append(
        Diagram(
            "curves",
            f"Reply delay against level: {label}",
            "Level (dBm)",
            "Delay (µs)",
            [Series(k, [*by_level], [round(ns / 1e3, 4) for ns in v]) for k, v in picks.items()],
            [Area(y_low=low_ns / 1e3, y_high=high_ns / 1e3)],
        )
    )


def _where(worst: Figure | None, among: int) -> str:
    return f"For {worst.about}, the worst of {among}." if worst and among > 1 else ""
