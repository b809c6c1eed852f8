"""Finds where the reply ratio crosses a percentage, and how surely."""

from collections.abc import Callable
from dataclasses import dataclass
from math import copysign, hypot, sqrt

from modespec.bench.station import Station, Tally

_COARSE_TRIALS, _FINE_STEPS = 10, 16
# Of a normal curve that takes one unit to climb from 50% to 90%, n trials place the 90% point to
# within this over the root of n, at 95%.
_COUNTING = 2.6


@dataclass(frozen=True)
class Crossing:
    """A value of None means that the ratio was never reached."""

    value: float | None
    uncertainty: float  # from the step and the count
    trials: int
    is_at_start: bool = False  # it answered even where the search expected silence

    def minus(self, other: "Crossing") -> "Crossing":
        unknown = self.value is None or other.value is None
        value = None if unknown else (self.value or 0) - (other.value or 0)
        return Crossing(
            value, hypot(self.uncertainty, other.uncertainty), self.trials + other.trials
        )


def crossing(
    tally_at: Callable[[float, int], Tally],
    silent: float,
    answering: float,
    step: float,
    count: int,
    percent: float = 90,
) -> Crossing:
    """Halves its way to 50%, and then steps on until `count` trials are past the percentage."""
    near, far, trials = silent, answering, 0
    while abs(far - near) > step:
        middle, trials = (near + far) / 2, trials + _COARSE_TRIALS
        is_answered = tally_at(middle, _COARSE_TRIALS).percent > 50
        near, far = (near, middle) if is_answered else (middle, far)
    rising = percent > 50
    start, end = (far, answering) if rising else (near, silent)
    x, stride, taken = start, step, 0
    while True:
        trials += count
        if (tally_at(x, count).percent >= percent) == rising:
            break
        if x == end:
            if rising:
                return Crossing(None, step, trials)
            break
        taken += 1
        stride *= 1 if taken < _FINE_STEPS else 2  # so far from 50%, fineness is wasted
        x = end if abs(end - x) <= stride else x + copysign(stride, end - x)
    counting = _COUNTING * (abs(x - start) + step) / sqrt(count)
    return Crossing(round(x, 3), hypot(stride, counting), trials, near == silent)


def record_crossing(
    bench: Station,
    name: str,
    requirements: str,
    found: Crossing,
    unit: str,
    instrument: float | None,
    *,
    low: float | None = None,
    high: float | None = None,
) -> None:
    """It is only recorded if the unit's edition has none of the requirements."""
    if not any(map(bench.applies, requirements.split())):
        requirements, low, high = "", None, None
    if found.value is None:  # with no calibration a figure cannot be judged, but silence still can
        instrument = 0
    detail = "Only a bound: it answers where the search begins." if found.is_at_start else ""
    bench.record.measure(
        name,
        requirements,
        found.value,
        unit,
        low=None if low is None else round(low, 2),
        high=None if high is None else round(high, 2),
        uncertainty=None if instrument is None else hypot(instrument, found.uncertainty),
        samples=found.trials,
        of="interrogations",
        detail="It never answered enough." if found.value is None else detail,
    )
