"""The exact binomial test of a reply probability: its limits, its power and its size."""

from bisect import bisect_left
from functools import cache
from math import ceil, sqrt
from statistics import NormalDist

from modespec.bench.statistics import chance_of_at_most

# A good unit may lose 1% of its replies. A radio's count is as much too high at most, since it
# sends again only those interrogations that met a squitter and drew nothing.
SLACK = 0.01

_FAR_DEVIATIONS = 12
_GROWTH = 1.02


@cache
def limits(trials: int, probability: float, risk: float) -> tuple[int, int]:
    """The fewest and most replies that pass. A good unit falls outside with at most that risk."""
    least, most = probability * (1 - SLACK), min(probability * (1 + SLACK), 1)
    counts = range(min(ceil(trials * most + _FAR_DEVIATIONS * sqrt(trials * most + 1)), trials) + 1)
    low = bisect_left(counts, True, key=lambda n: chance_of_at_most(n, trials, least) > risk / 2)
    high = bisect_left(
        counts, True, key=lambda n: 1 - chance_of_at_most(n, trials, most) <= risk / 2
    )
    return low, high


def chance_within(low: int, high: int, trials: int, probability: float) -> float:
    below = chance_of_at_most(low - 1, trials, probability)
    return max(chance_of_at_most(high, trials, probability) - below, 0)


@cache
def power(trials: int, probability: float, risk: float, error: float) -> float:
    """The chance of failing a unit that is off by that fraction, in the harder direction."""
    wrong = [each for each in (probability * (1 - error), probability * (1 + error)) if each <= 1]
    low, high = limits(trials, probability, risk)
    return 1 - max(chance_within(low, high, trials, each) for each in wrong)


@cache
def trials_needed(probability: float, risk: float, error: float, wanted: float, sets: int) -> int:
    """In each of so many pooled sets. A normal estimate grows until the exact power is enough."""
    z = NormalDist().inv_cdf
    wrong = probability * (1 + error)
    spread = z(1 - risk / 2) * sqrt(probability * (1 - probability))
    spread += z(wanted) * sqrt(max(wrong * (1 - wrong), 0))
    each = ceil((spread / (probability * (error - SLACK))) ** 2 / sets)
    while power(each * sets, probability, risk, error) < wanted:
        each = ceil(each * _GROWTH)
    return each
