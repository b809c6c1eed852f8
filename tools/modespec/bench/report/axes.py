"""The range that a diagram shows, and the ticks along it."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import ceil, floor, log10

_MARGIN = 0.04
_FINEST = 1e-9


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    start: float  # where `low` is drawn
    end: float

    @classmethod
    def over(
        cls, values: Iterable[float], start: float, end: float, *, from_zero: bool = False
    ) -> "Axis":
        given = [*values] or [0]
        low, high = 0 if from_zero else min(given), max(given)
        is_one_value = high - low <= _FINEST * max(abs(low), abs(high), 1)
        margin = max(abs(high) / 100, 1) if is_one_value else (high - low) * _MARGIN
        return cls(low if from_zero else low - margin, max(high, low) + margin, start, end)

    def __call__(self, value: float) -> float:
        """A value beyond the range is drawn at its end."""
        share = min(max((value - self.low) / (self.high - self.low), 0), 1)
        return round(self.start + share * (self.end - self.start), 1)

    def ticks(self, most: int, *, whole: bool = False) -> list[tuple[float, str]]:
        """Where each is drawn, and its label."""
        least = max((self.high - self.low) / most, 1 if whole else 0)
        power = floor(log10(least))
        step = next(s for times in (1, 2, 5, 10) if (s := times * 10.0**power) >= least)
        places = max(-floor(log10(step) + _FINEST), 0)
        values = (n * step for n in range(ceil(self.low / step), floor(self.high / step) + 1))
        return [(self(each), f"{each:.{places}f}".replace("-", "\u2212")) for each in values]
