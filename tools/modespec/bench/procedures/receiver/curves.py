"""Sweeps one quantity at several levels, and judges the zones of the unit's edition."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from modespec.bench.frames import ANY_REPLY
from modespec.bench.generator import Probe
from modespec.bench.procedure import Parameter
from modespec.bench.procedures.receiver.stimuli import US, Kind, Level
from modespec.bench.station import Station, Tally
from modespec.bench.sweeps import Sweep, Zone, counted, steps

UNDER_10 = 9.9  # per cent
MOST_CURVES = 6
STEP_NS = Parameter("From one point of a sweep to the next", 25, 5, 500, "ns")
STEP_DB = Parameter("From one point of a sweep to the next", 1.0, 0.1, 5, "dB")

# How far from a limit the noise of a weak signal still blurs a unit's decision.
_BLUR_US, _BLUR_DB = 0.02, 0.5


@dataclass(frozen=True)
class Axis:
    """A sweep always visits the edges of its zones, and with no step it visits nothing else."""

    quantity: str
    unit: str
    first: float
    last: float
    step: float | None
    reduced_step: float | None = None

    def points(self, zones: Sequence[Zone], *, reduced: bool) -> list[float]:
        step = self.reduced_step if reduced else self.step
        edges = [
            min(max(edge, self.first), self.last)
            for zone in zones
            for edge in (zone.x_low, zone.x_high)
            if edge is not None
        ]
        grid = steps(self.first, self.last, step) if step else []
        return sorted({round(x, 6) for x in (*grid, *edges)} or {self.first, self.last})


def time_axis(bench: Station, quantity: str, first_us: float, last_us: float) -> Axis:
    return Axis(quantity, "µs", first_us, last_us, bench["step_ns"] / US)


def answered(kind: Kind, name: str, requirements: str, low: float, high: float) -> Zone:
    """Where it must be answered, or else recognised as an all-call that this unit ignores."""
    if kind.is_ignored:
        return Zone(f"{name}, so ignored", "RXD-003 ALL-006", low, high, at_most=10)
    return Zone(name, requirements, low, high, at_least=90)


def sweep(
    kind: Kind,
    title: str,
    axis: Axis,
    levels: Sequence[Level],
    probe_at: Callable[[float, float], Probe],
    zones: Sequence[Zone] | Callable[[Level], Sequence[Zone]],
    *,
    others_allowed: bool = False,
    count: int | None = None,
) -> dict[Level, dict[float, Tally]]:
    """A curve and a step for each level. `probe_at` takes the level and the swept quantity.

    Where it must not answer, any reply counts against it, unless `others_allowed`.
    """
    bench, curves = kind.bench, {}
    if bench.instrument.level_db is None:
        bench.record.note("The test set's levels are not calibrated, so each dBm is only nominal.")
    diagrams = [Sweep(bench, f"{title}: {kind}", axis.quantity, axis.unit) for _ in levels]
    for number, level in enumerate(levels):
        label = f"{kind} at {level.label}" if level.label else str(kind)
        with bench.step(f"{title}: {label}"):
            every = zones(level) if callable(zones) else zones
            curve = _Curve(bench, axis, level, probe_at, count or bench["count"], others_allowed)
            binding = _binding(bench, every)
            curves[level] = curve.run(axis.points(every, reduced=bench.reduced), binding)
            diagram = diagrams[number // MOST_CURVES]
            diagram.diagram.y_label = _counted_replies(kind)
            diagram.add(label, curves[level], binding)
            if kind.is_ignored:
                _show_that_it_hears(kind.plain, level)
    return curves


def spot(bench: Station, zone: Zone, probe: Probe, *, others_allowed: bool = False) -> None:
    """One point, with no diagram."""
    tally = _counted(bench, probe, bench["count"], zone, others_allowed=others_allowed)
    bench.record.ratio(
        zone.name, zone.requirements, tally.hits, tally.trials, low=zone.at_least, high=zone.at_most
    )


@dataclass(frozen=True)
class _Curve:
    bench: Station
    axis: Axis
    level: Level
    probe_at: Callable[[float, float], Probe]
    count: int
    others_allowed: bool

    def run(self, points: Sequence[float], zones: Sequence[Zone]) -> dict[float, Tally]:
        tallies: dict[float, Tally] = {}
        for x in points:
            zone = next((each for each in zones if each.holds(x)), Zone("", ""))
            tally, inner = self._tally(x, zone), self._clear_of_the_edges(x, zone)
            if (
                inner != x
                and not _meets(tally, zone)
                and _meets(at := self._tally(inner, zone), zone)
            ):
                record, unit = self.bench.record, self.axis.unit
                record.unresolved(
                    f"{zone.name}, on its limit, at {self.level.label or 'its level'}",
                    zone.requirements,
                    f"{tally.percent:.0f}% at {x:g} {unit}, and {at.percent:.0f}% at {inner:g}.",
                )
                record.note("A miss on the limit alone is too close to judge.", "INT-BRX-002")
                tallies[inner] = at
            else:
                tallies[x] = tally
        return dict(sorted(tallies.items()))

    def _tally(self, x: float, zone: Zone) -> Tally:
        probe = self.probe_at(self.level.dbm, x)
        return _counted(self.bench, probe, self.count, zone, others_allowed=self.others_allowed)

    def _clear_of_the_edges(self, x: float, zone: Zone) -> float:
        time_us = max(_BLUR_US, self.bench.instrument.time_ns / US)
        blur = {"µs": time_us, "dB": _BLUR_DB}.get(self.axis.unit, 0)
        inner = x if zone.x_low is None else max(x, zone.x_low + blur)
        inner = inner if zone.x_high is None else min(inner, zone.x_high - blur)
        return round(inner, 6) if zone.holds(inner) else x


def _counted(
    bench: Station, probe: Probe, count: int, zone: Zone, *, others_allowed: bool
) -> Tally:
    if zone.at_most is not None and not others_allowed:
        probe = replace(probe, expected=ANY_REPLY)
    return counted(bench, probe, count, zone.at_least, zone.at_most)


def _meets(tally: Tally, zone: Zone) -> bool:
    return (zone.at_least or 0) <= tally.percent <= (100 if zone.at_most is None else zone.at_most)


def _binding(bench: Station, zones: Sequence[Zone]) -> list[Zone]:
    binding = [each for each in zones if any(map(bench.applies, each.requirements.split()))]
    for zone in zones:
        if zone not in binding and not any(each.name == zone.name for each in binding):
            bench.record.note(f"Drawn but not judged, as this unit has no such rule: {zone.name}.")
    return binding


def _counted_replies(kind: Kind) -> str:
    if not kind.is_intermode:
        return "Correct replies (%)"
    return "DF11 replies (%)" if kind.expected.number else "Mode A/C replies (%)"


def _show_that_it_hears(plain: Kind, level: Level) -> None:
    """Or else a dead unit would pass."""
    zone = Zone(f"Without P4 it answers: {plain} at {level.label}", "RXD-001", at_least=90)
    spot(plain.bench, zone, plain.probe(level.dbm))
