"""The steps of a user's procedure that need a signal: `measure` and `sweep`."""

from collections.abc import Callable
from dataclasses import replace
from math import hypot

from modespec.bench.frames import Expected, Interrogation
from modespec.bench.generator import Probe, rate_of
from modespec.bench.own.schema import Step
from modespec.bench.procedures.receiver.mtl import threshold
from modespec.bench.signals import Signal
from modespec.bench.station import Station
from modespec.bench.sweeps import Sweep, Zone, steps
from modespec.inputs.quoting import quoted

_MTL_RANGE_DBM = (-90.0, -21.0)
_CHANNEL_MHZ = 1030
_OF_A_PULSE = {"width": "width_ns", "rise": "rise_ns", "decay": "fall_ns"}

# Each quantity's unit and range. The last three follow a pulse's name, as in `P3 width`.
_WHOLE = {"level": ("dBm", -100, 0), "frequency": ("MHz", 960, 1215), "rate": ("Hz", 1, 2_500)}
_ONE_PULSE = {"level": ("dB", -40, 20), "width": ("µs", 0.05, 40), "shift": ("µs", -30, 30)}


def swept_unit(step: Step, asked: Interrogation) -> str:
    """Refuses a sweep that cannot be made of this interrogation."""
    *pulse, quantity = str(step.sweep).split()
    table = _ONE_PULSE if pulse else _WHOLE
    names = ["P1", "P2", "P5", "P6"] if asked.frame else ["P1", "P2", "P3", "P4"]
    names = names[:3] if asked.mode in ("A", "C") else names
    if quantity not in table or (pulse and " ".join(pulse) not in names):
        choices = (
            f"{', '.join(_WHOLE)}, or one of {' '.join(names)} and then {', '.join(_ONE_PULSE)}"
        )
        raise ValueError(f"{quoted(str(step.sweep))} cannot be swept: give {choices}")
    unit, low, high = table[quantity]
    if not low <= step.first <= step.to <= high:
        raise ValueError(f"a sweep of {step.sweep} must stay from {low} to {high} {unit}")
    xs = steps(step.first, step.to, step.by)
    if not all(any(map(zone.holds, xs)) for zone in _zones(step, "", "")):
        raise ValueError("a zone holds no point of the sweep, so it could never fail")
    return unit


def sweep(
    bench: Station, step: Step, name: str, requirements: str, asked: Interrogation, wanted: Expected
) -> None:
    *pulse, quantity = str(step.sweep).split()
    is_added = pulse == (["P5"] if asked.frame else ["P2"])
    more = {f"{pulse[0].lower()}_dbm": step.level_dbm} if is_added else {}
    nominal = bench.generator.signal(asked, step.level_dbm, **more)
    bent: dict[str, Callable[[float], Signal]] = {
        "level": lambda x: nominal.changed(*pulse, level_dbm=x + step.level_dbm * bool(pulse)),
        "frequency": lambda x: nominal.changed(offset_hz=(x - _CHANNEL_MHZ) * 1e6),
        "rate": lambda _: nominal,
        "width": lambda x: _with_width(nominal, pulse[0], 1e3 * x),
        "shift": lambda x: nominal.moved(1e3 * x, *pulse),
    }

    def probe_at(x: float) -> Probe:
        rate_hz = x if quantity == "rate" else step.rate_hz or rate_of(asked)
        return Probe([bent[quantity](x)], wanted, rate_hz, asked)

    label = str(step.sweep)
    diagram = Sweep(bench, name, label[0].upper() + label[1:], swept_unit(step, asked))
    xs, zones = steps(step.first, step.to, step.by), _zones(step, name, requirements)
    diagram.curve(asked.name, xs, probe_at, zones, step.count)


def measure(
    bench: Station, step: Step, name: str, requirements: str, asked: Interrogation, wanted: Expected
) -> None:
    generator, record, instrument = bench.generator, bench.record, bench.instrument
    low, high, quantity = step.low, step.high, step.measure

    def probe_at(level_dbm: float) -> Probe:
        probe = generator.probe(asked, wanted, level_dbm)
        return replace(probe, rate_hz=step.rate_hz or probe.rate_hz)

    def figure(value: float | None, unit: str, uncertainty: float | None, samples: int) -> None:
        record.measure(
            name,
            requirements,
            value,
            unit,
            low=low,
            high=high,
            uncertainty=uncertainty,
            samples=samples,
            of="interrogations",
        )

    def mean(values: list[float], unit: str, uncertainty: float | None, of: str) -> None:
        record.mean(
            name, requirements, values, unit, low=low, high=high, instrument=uncertainty, of=of
        )

    if quantity == "mtl":
        found = threshold(bench, probe_at, *_MTL_RANGE_DBM, count=step.count)
        uncertainty = instrument.level_db and hypot(instrument.level_db, found.uncertainty)
        return figure(found.value, "dBm", uncertainty, found.trials)
    on_the_scope = () if quantity in ("ratio", "delay", "jitter") else ("pulses",)
    trials = generator.answered(probe_at(step.level_dbm), step.count, on_the_scope)
    replies = [(each.replies[0], each.zero_ns) for each in trials if each.replies]
    delays_ns = [reply.t - zero_ns for reply, zero_ns in replies]
    pulses = [pulse for reply, _ in replies for pulse in reply.item.get("pulses", ())]
    if quantity == "ratio":
        record.ratio(name, requirements, len(trials), step.count, low=low, high=high)
    elif quantity == "delay":
        in_us = instrument.delay_ns and instrument.delay_ns / 1e3
        mean([each / 1e3 for each in delays_ns], "µs", in_us, "replies")
    elif quantity == "jitter":
        spread_ns = max(delays_ns) - min(delays_ns) if delays_ns else None
        figure(spread_ns, "ns", instrument.time_ns, len(delays_ns))
    elif quantity == "frequency":
        in_mhz = instrument.frequency_hz and instrument.frequency_hz / 1e6
        mean([reply.item["carrier_hz"] / 1e6 for reply, _ in replies], "MHz", in_mhz, "replies")
    elif quantity == "power":
        mean([pulse["level_dbm"] for pulse in pulses], "dBm", instrument.level_db, "pulses")
    else:
        key = _OF_A_PULSE[str(quantity)]
        uncertainty = instrument.time_ns if quantity == "width" else instrument.edge_ns
        mean([pulse[key] for pulse in pulses if pulse.get(key)], "ns", uncertainty, "pulses")
    return None


def _zones(step: Step, name: str, requirements: str) -> list[Zone]:
    return [
        Zone(f"{name}, zone {n}", requirements, each.first, each.to, each.at_least, each.at_most)
        for n, each in enumerate(step.zones, 1)
    ]


def _with_width(signal: Signal, name: str, width_ns: float) -> Signal:
    inside = tuple(each for each in signal[name].reversals_ns if each < width_ns)
    return signal.changed(name, width_ns=width_ns, reversals_ns=inside)
