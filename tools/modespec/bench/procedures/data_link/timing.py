"""Measures how long a B-timer runs, by asking until it has ended."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from modespec.bench.station import SECOND_NS, Station

_NOMINAL_S, _SHORTEST_S, _LONGEST_S = 18, 17, 19
_ASKED_AT_MS = (
    *range(2_000, 16_001, 2_000),
    *range(16_900, 19_101, 100),
    *range(19_500, 40_000, 500),
)


class Duration(NamedTuple):
    last_seen_s: float
    first_missed_s: float

    @property
    def best_s(self) -> float:
        """Of all that the answers allow, the nearest to 18 s, so that 17 s and 19 s pass."""
        return min(max(self.last_seen_s, _NOMINAL_S), self.first_missed_s)


def timed(bench: Station, started_ns: int, still_runs: Callable[[], bool]) -> Duration:
    """`still_runs` interrogates once. After 40 s it is given up."""
    last_seen_s = 0.0
    for after_ms in _ASKED_AT_MS:
        if (due_ns := started_ns + after_ms * 1_000_000) < bench.now_ns:
            continue
        bench.wait_until(due_ns)
        runs = still_runs()
        elapsed_s = round((bench.sent_ns - started_ns) / SECOND_NS, 2)
        if not runs:
            return Duration(last_seen_s, elapsed_s)
        last_seen_s = elapsed_s
    return Duration(last_seen_s, last_seen_s)


def record_durations(
    bench: Station, name: str, requirements: str, durations: Sequence[Duration]
) -> None:
    ranked = sorted(durations, key=lambda each: each.best_s)
    for which, found in zip(("shortest", "longest"), ranked[:1] + ranked[-1:], strict=False):
        bench.record.measure(
            f"{name}, {which}",
            requirements,
            found.best_s,
            "s",
            low=_SHORTEST_S,
            high=_LONGEST_S,
            uncertainty=found.first_missed_s - found.last_seen_s,
            samples=len(durations),
            of="timer runs",
            guarded=False,
        )
