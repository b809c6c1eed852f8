"""What a count of replies can and cannot show."""

from math import exp, lgamma, log, sqrt

Z_95 = 1.96


def ratio_uncertainty(hits: int, trials: int) -> float:
    """How far the 95% Wilson interval reaches from the counted ratio, on its longer side."""
    ratio, z2 = hits / trials, Z_95**2 / trials
    centre = (ratio + z2 / 2) / (1 + z2)
    half = sqrt(z2 * ratio * (1 - ratio) + z2**2 / 4) / (1 + z2)
    return abs(centre - ratio) + half


def chance_of_at_most(hits: int, trials: int, probability: float) -> float:
    if hits < 0 or hits >= trials or probability in (0, 1):
        return float(hits >= trials or (hits >= 0 and probability == 0))
    hit, miss, ways = log(probability), log(1 - probability), lgamma(trials + 1)
    terms = (
        exp(ways - lgamma(k + 1) - lgamma(trials - k + 1) + k * hit + (trials - k) * miss)
        for k in range(hits + 1)
    )
    return min(sum(terms), 1.0)


def chance_of_at_least(hits: int, trials: int, probability: float) -> float:
    return chance_of_at_most(trials - hits, trials, 1 - probability)
