"""The scope, counter, power meter and analyser of the rf target."""

from collections.abc import Collection, Sequence
from math import isnan, log10
from statistics import median
from typing import Any, NamedTuple

import numpy as np

from modespec.signals.channel import Channel
from modespec.signals.measuring_spectrum import measure_spectrum
from modespec.signals.measuring_traces import Trace, fronts_in
from modespec.signals.pulse_trains import PulseTrain
from modespec.signals.rendering import Samples

SCOPE_HZ = 80e6  # the fastest edge that is allowed takes four samples
ANALYSER_HZ = 300e6
_SPECTRUM_STEP_HZ, _SPECTRUM_STEPS = 100e3, 1000
_SWEEP, _TOP = 40, 8  # samples around a front, and the last of them, which lie on the pulse's top
_OFF_CENTRE = 5  # samples: a front further from its trigger leaves no sure top in the sweep
_MARGIN_NS = 2_000
_ANALYSER_MARGIN_NS = 15_000  # one of its windows, so that it weighs every pulse alike


class Port(NamedTuple):
    """One antenna's pulses, and their way to the instruments."""

    channel: Channel
    train: PulseTrain
    pad_db: float  # as much of the channel's loss as the instruments know of


def fronts_near(
    channel: Channel, train: PulseTrain, triggers_ns: Sequence[float]
) -> list[float | None]:
    """The half-voltage fronts at which a demodulator triggered the scope, to well under 1 ns."""
    step_ns = 1e9 / SCOPE_HZ
    starts_ns = [trigger - _SWEEP // 2 * step_ns for trigger in triggers_ns]
    places = fronts_in(channel.receive_each(train, SCOPE_HZ, starts_ns, _SWEEP), _SWEEP, _TOP)
    return [
        start + place * step_ns if abs(place - _SWEEP // 2) <= _OFF_CENTRE else None
        for start, place in zip(starts_ns, places, strict=True)
    ]


def pulses_on_the_scope(channel: Channel, train: PulseTrain) -> tuple[list[float], list[float]]:
    """Their starts, on the train's own clock, and their widths."""
    trace = Trace(_samples(channel, train, SCOPE_HZ), SCOPE_HZ)
    began_ns = train.span_ns[0] + channel.delay_ns - _MARGIN_NS
    return (began_ns + trace.starts_ns).tolist(), trace.widths_ns.tolist()


def measurements(
    wanted: Collection[str], selected: Port, other: Port, centre_hz: int
) -> dict[str, Any]:
    """The keys of docs/rf.md."""
    found: dict[str, Any] = {}
    channel, train, pad_db = selected
    samples = _samples(channel, train, SCOPE_HZ)
    trace = Trace(samples, SCOPE_HZ)
    if "power" in wanted:
        top_dbm = median(trace.levels_dbm.tolist() or [_peak_dbm(samples)])
        found["power_dbm"] = round(top_dbm + pad_db, 2)
    offset_hz = trace.steady_offset_hz()
    if "pulses" in wanted:
        found["pulses"] = _listed(trace, pad_db)
        found["carrier_hz"] = centre_hz + round(offset_hz)
        leak_dbm = _peak_dbm(_samples(other.channel, other.train, SCOPE_HZ))
        found["other_antenna_dbm"] = round(leak_dbm + other.pad_db, 2)
    if "spectrum" in wanted:
        samples = _samples(channel, train, ANALYSER_HZ, _ANALYSER_MARGIN_NS)
        found["spectrum"] = _spectrum(samples, offset_hz)
    return found


def _peak_dbm(samples: Samples) -> float:
    return 20 * log10(max(float(np.abs(samples).max()), 1e-15))


def _listed(trace: Trace, pad_db: float) -> list[dict[str, float | None]]:
    starts_ns = trace.starts_ns - trace.starts_ns[:1]
    times = np.array([starts_ns, trace.widths_ns, trace.rises_ns, trace.falls_ns]).round(1)
    levels = (trace.levels_dbm + pad_db).round(2)
    return [
        {
            "start_ns": start,
            "width_ns": width,
            "level_dbm": level,
            "rise_ns": None if isnan(rise) else rise,
            "fall_ns": None if isnan(fall) else fall,
        }
        for start, width, rise, fall, level in zip(*times.tolist(), levels.tolist(), strict=True)
    ]


def _samples(
    channel: Channel, train: PulseTrain, rate_hz: float, margin_ns: int = _MARGIN_NS
) -> Samples:
    start_ns, end_ns = train.span_ns
    count = round((end_ns - start_ns + 2 * margin_ns) * rate_hz / 1e9)
    return channel.receive(train, rate_hz, start_ns + channel.delay_ns - margin_ns, count)


def _spectrum(samples: Samples, carrier_hz: float) -> list[list[float]]:
    spectrum = measure_spectrum(samples, ANALYSER_HZ, _SPECTRUM_STEP_HZ)
    offsets = _SPECTRUM_STEP_HZ * np.arange(-_SPECTRUM_STEPS, _SPECTRUM_STEPS + 1)
    levels = np.interp(offsets + carrier_hz, spectrum.offsets_hz, spectrum.levels_dbm)
    pairs: list[list[float]] = np.column_stack([offsets, (levels - levels.max()).round(2)]).tolist()
    return pairs
