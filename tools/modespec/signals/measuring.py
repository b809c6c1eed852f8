"""Measures pulses as do181d 2.1.11.2 defines, from samples alone: it knows no nominal figure."""

import math
from dataclasses import dataclass

from modespec.signals.measuring_phase import offset_of, reversals_in
from modespec.signals.measuring_traces import FINE, Trace
from modespec.signals.rendering import Samples

# In samples. Any receiver takes about one to rise, which adds a few per cent to an edge of three.
RESOLVED_EDGE = 3.0
RESOLVED_WIDTH = 3.0


@dataclass(frozen=True, slots=True)
class MeasuredPulse:
    start_ns: float
    width_ns: float
    level_dbm: float
    resolved: bool  # if not, it is too short for this rate, and reads too wide and too weak
    rise_ns: float | None  # None if it is too fast for this rate, or runs into something else
    fall_ns: float | None
    rise_at_most_ns: float | None  # the edge as the samples show it, the receiver's share included
    fall_at_most_ns: float | None
    reversals_ns: tuple[float, ...]  # of the phase, counted from `start_ns`

    @property
    def end_ns(self) -> float:
        return self.start_ns + self.width_ns


def measure_pulses(
    samples: Samples, rate_hz: float, start_ns: float = 0, threshold_dbm: float | None = None
) -> list[MeasuredPulse]:
    """Every whole pulse, in order. The threshold is 14 dB over the noise unless it is given."""
    trace, found = Trace(samples, rate_hz, threshold_dbm), []
    fine, step_ns = trace.fine(), trace.step_ns
    columns = trace.starts, trace.ends, trace.levels_dbm, trace.rises_ns, trace.falls_ns
    for start, end, level_dbm, rise, fall in zip(*(each.tolist() for each in columns), strict=True):
        resolved, first = end - start >= RESOLVED_WIDTH * FINE, math.ceil(start)
        reversals = reversals_in(fine[first : math.floor(end)]) if resolved else []
        found.append(
            MeasuredPulse(
                start_ns + start * step_ns,
                (end - start) * step_ns,
                level_dbm,
                resolved,
                rise if rise >= RESOLVED_EDGE * FINE * step_ns else None,
                fall if fall >= RESOLVED_EDGE * FINE * step_ns else None,
                None if math.isnan(rise) else rise,
                None if math.isnan(fall) else fall,
                tuple((first + at - start) * step_ns for at in reversals),
            )
        )
    return found


def measure_offset_hz(
    samples: Samples, rate_hz: float, threshold_dbm: float | None = None
) -> float | None:
    """The carrier, from the centre of the channel. None if the rate resolves no pulse."""
    trace = Trace(samples, rate_hz, threshold_dbm)
    fine = trace.fine()
    tops = [
        fine[round(start + (end - start) / 6) : round(end - (end - start) / 6)]
        for start, end in zip(trace.starts.tolist(), trace.ends.tolist(), strict=True)
        if end - start >= RESOLVED_WIDTH * FINE
    ]
    return offset_of(tops, trace.step_ns) if tops else None
