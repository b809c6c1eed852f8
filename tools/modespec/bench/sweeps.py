"""Reply ratio against one changing quantity: its diagram, and its results."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from modespec.bench.generator import Probe
from modespec.bench.results import Area, Diagram, Series
from modespec.bench.station import Station, Tally
from modespec.bench.statistics import chance_of_at_least, chance_of_at_most

RECOUNT = 10
_BAD_LUCK = 1e-6  # a count this unlikely for a unit on the limit is not taken again
_SAME = 1e-9


@dataclass(frozen=True)
class Zone:
    """From one x to another, both included, the reply ratio has these limits in per cent."""

    name: str
    requirements: str
    x_low: float | None = None
    x_high: float | None = None
    at_least: float | None = None
    at_most: float | None = None

    def holds(self, x: float) -> bool:
        above = self.x_low is None or x >= self.x_low - _SAME
        return above and (self.x_high is None or x <= self.x_high + _SAME)


def steps(first: float, last: float, by: float) -> list[float]:
    return [round(first + n * by, 6) for n in range(int((last - first) / by + 1e-6) + 1)]


def counted(
    bench: Station, probe: Probe, count: int, at_least: float | None, at_most: float | None = None
) -> Tally:
    """A count that chance may have put past its limit is made again, ten times as long."""
    tally = bench.generator.tally(probe, count)
    chance = 0.0
    if at_least is not None and tally.percent < at_least:
        chance = chance_of_at_most(tally.hits, count, at_least / 100)
    elif at_most is not None and tally.percent > at_most:
        chance = chance_of_at_least(tally.hits, count, at_most / 100)
    return bench.generator.tally(probe, RECOUNT * count) if chance > _BAD_LUCK else tally


class Sweep:
    """One diagram, with any number of curves."""

    def __init__(self, bench: Station, title: str, quantity: str, unit: str) -> None:
        self._bench, self._unit = bench, unit
        self.diagram = Diagram("curves", title, f"{quantity} ({unit})", "Correct replies (%)")

    def curve(
        self,
        label: str,
        xs: Iterable[float],
        probe_at: Callable[[float], Probe],
        zones: Sequence[Zone],
        count: int,
    ) -> dict[float, Tally]:
        tallies = {}
        for x in xs:
            zone = next((each for each in zones if each.holds(x)), Zone("", ""))
            tallies[x] = counted(self._bench, probe_at(x), count, zone.at_least, zone.at_most)
        self.add(label, tallies, zones)
        return tallies

    def add(self, label: str, tallies: dict[float, Tally], zones: Sequence[Zone]) -> None:
        """Each zone with a point in it gives one result: its worst point."""
        diagram, record = self.diagram, self._bench.record
        if not diagram.series:
            record.diagrams.append(diagram)
        percents = [round(each.percent, 2) for each in tallies.values()]
        diagram.series.append(Series(label, list(tallies), percents))
        is_mute = not any(each.hits for each in tallies.values()) and any(
            zone.at_least and any(map(zone.holds, tallies)) for zone in zones
        )
        for zone in zones:
            name = f"{zone.name}: {label}"
            area = Area(zone.x_low, zone.x_high, zone.at_least or 0, _or_100(zone.at_most))
            if area not in diagram.areas:
                diagram.areas.append(area)
            if not (inside := [x for x in tallies if zone.holds(x)]):
                record.note(f"Not judged, as the sweep has no point there: {name}.")
                continue
            if is_mute and not zone.at_least:
                why = "It gave no reply where it had to either, so its silence shows nothing."
                record.unresolved(name, zone.requirements, why)
                continue
            margins = {x: _margin(tallies[x], zone) for x in inside}
            worst = min(margins, key=margins.__getitem__)
            record.ratio(
                name,
                zone.requirements,
                tallies[worst].hits,
                tallies[worst].trials,
                low=zone.at_least,
                high=zone.at_most,
                detail=f"At {worst:g} {self._unit}"
                + (f", the worst of {len(inside)} points." if len(inside) > 1 else "."),
            )


def _or_100(percent: float | None) -> float:
    return 100 if percent is None else percent


def _margin(tally: Tally, zone: Zone) -> float:
    margins = [] if zone.at_least is None else [tally.percent - zone.at_least]
    return min(margins + ([] if zone.at_most is None else [zone.at_most - tally.percent]))
