"""Whether intervals are spread evenly and finely enough, by tests that a lawful unit passes."""

from collections import Counter
from collections.abc import Sequence
from math import ceil, comb, log, sqrt

from modespec.bench.procedures.squitters.kinds import MS_NS, Rate
from modespec.bench.record import Record
from modespec.bench.results import Area, Diagram, Series

BIN_MS = 15
RISK = 3e-7  # for each test, of which a procedure has fewer than 30
_OF_A_FIXED_INTERVAL = 0.5  # the least unevenness of a unit that is not random at all


def unevenness(intervals_ms: Sequence[float], rate: Rate) -> float:
    """Kolmogorov's distance from the even distribution."""
    width, count = rate.high_ms - rate.low_ms, len(intervals_ms)
    shares = (min(max((each - rate.low_ms) / width, 0), 1) for each in sorted(intervals_ms))
    return max(max(share - n / count, (n + 1) / count - share) for n, share in enumerate(shares))


def most_unevenness(count: int, rate: Rate) -> float:
    """The Dvoretzky-Kiefer-Wolfowitz bound, plus what the coarsest lawful steps add."""
    return sqrt(log(2 / RISK) / (2 * count)) + BIN_MS / (rate.high_ms - rate.low_ms)


def bins_of(rate: Rate) -> tuple[float, int]:
    """The first edge, and their number. They overhang the range equally at both ends."""
    count = ceil((rate.high_ms - rate.low_ms) / BIN_MS)
    return (rate.low_ms + rate.high_ms - count * BIN_MS) / 2, count


def most_empty(count: int, rate: Rate) -> int:
    """Of the whole bins. Steps of just over half a bin give one of them the least lawful share."""
    whole = bins_of(rate)[1] - 2
    share = 1 / (2 * (rate.high_ms - rate.low_ms) / BIN_MS + 1)
    too_many = (k for k in range(1, whole + 1) if comb(whole, k) * (1 - k * share) ** count <= RISK)
    return next(too_many, whole + 1) - 1


def draw_intervals(record: Record, rate: Rate, intervals_ns: Sequence[int]) -> Counter[int]:
    """Gives the count in each bin."""
    edge_ms, bins = bins_of(rate)
    counts = Counter(int((each / MS_NS - edge_ms) // BIN_MS) for each in intervals_ns)
    shown = sorted({*range(bins), *counts})
    centres = [round((edge_ms + (each + 0.5) * BIN_MS) / 1000, 4) for each in shown]
    series = Series(f"{len(intervals_ns):,} intervals", centres, [counts[each] for each in shown])
    area = Area(rate.low_ms / 1000, rate.high_ms / 1000)
    axes = f"Interval (s), in bins of {BIN_MS} ms", "Intervals"
    record.diagrams.append(Diagram("histogram", f"Intervals: {rate.name}", *axes, [series], [area]))
    return counts


def judge_spread(record: Record, rate: Rate, intervals_ns: Sequence[int]) -> None:
    """A test that could not fail even a fixed interval is recorded, and not judged."""
    if not intervals_ns:
        return
    counts = draw_intervals(record, rate, intervals_ns)
    if not rate.evenness:
        return
    count, whole = len(intervals_ns), range(1, bins_of(rate)[1] - 1)
    intervals_ms = [each / MS_NS for each in intervals_ns]
    span = f"From {min(intervals_ms) / 1000:.4f} to {max(intervals_ms) / 1000:.4f} s."
    distance, empty = most_unevenness(count, rate), most_empty(count, rate)
    tests = (
        (
            "Distance from an even spread",
            round(100 * unevenness(intervals_ms, rate), 1),
            "%",
            ceil(1000 * distance) / 10 if distance < _OF_A_FIXED_INTERVAL else None,
            span,
        ),
        (
            "Empty bins",
            sum(not counts[each] for each in whole),
            f"of {len(whole)}",
            empty if empty < len(whole) - 1 else None,
            "",
        ),
    )
    for name, value, unit, high, detail in tests:
        record.measure(
            f"{name}: {rate.name}",
            rate.evenness,
            value,
            unit,
            high=high,
            uncertainty=0,
            samples=count,
            of="intervals",
            detail=detail if high is not None else f"{detail} Too few to judge.".strip(),
        )
    record.note(
        "The limits on evenness and on empty bins follow from the number of intervals. A lawful "
        "unit fails this procedure by chance less than once in 100,000 runs.",
        "INT-BSQ-001",
    )
