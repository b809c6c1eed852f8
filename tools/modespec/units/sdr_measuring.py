"""What a radio's samples can show of a transmission, and how well."""

from collections.abc import Collection
from math import hypot
from statistics import median
from typing import Any

import numpy as np

from modespec.radio.devices import DOWNLINK_HZ
from modespec.radio.soapy_settings import Settings
from modespec.signals.measuring_traces import Trace
from modespec.signals.rendering import Samples
from modespec.units.instrument import Instrument
from modespec.units.sdr_calibration import CLIPPING_DBFS, Calibration
from modespec.units.sdr_errors import BeyondTheRadioError, VoidError

SLOWEST_HZ = 16e6  # five samples in the narrowest pulse that is allowed

_LEAST_OVER_NOISE_DB = 30  # for which the uncertainties hold
_TIME_SAMPLES, _COARSE_TIME_SAMPLES = 0.2, 0.4
_LONGEST_SPAN_NS = 128_000  # over which the reference's error adds up
_OWN_DELAY_NS = 25  # for a delay that was found on 1030 MHz, and a cable's that was stated
_COUNTER_HZ = 10e3
_LEVEL_DIFFERENCE_DB = 0.3
_BEYOND = {
    "spectrum": "its bandwidth is too narrow to measure a spectrum",
    "suppressions": "it does not reach the unit's test points",
}


def instrument_of(settings: Settings, calibration: Calibration) -> Instrument:
    rate_hz, error = settings.rate_hz, settings.reference_ppm / 1e6
    measures = rate_hz >= SLOWEST_HZ
    samples = _TIME_SAMPLES if measures else _COARSE_TIME_SAMPLES
    time_ns = round(hypot(samples * 1e9 / rate_hz, error * _LONGEST_SPAN_NS), 1)
    has_levels = None not in (calibration.output_dbm, calibration.full_scale_dbm)
    return Instrument(
        f"{calibration.setup['radio']} at {rate_hz / 1e6:g} Msps",
        time_ns,
        delay_ns=round(hypot(time_ns, _OWN_DELAY_NS), 1) if settings.cable_delay_ns else None,
        edge_ns=None,
        frequency_hz=round(hypot(_COUNTER_HZ, error * DOWNLINK_HZ), -2) if measures else None,
        level_db=round(hypot(settings.meter_db, _LEVEL_DIFFERENCE_DB), 2) if has_levels else None,
        level_difference_db=_LEVEL_DIFFERENCE_DB if measures else None,
        rate_hz=rate_hz if measures else None,
    )


class Meter:
    def __init__(self, rate_hz: float, full_scale_dbm: float | None) -> None:
        self._rate_hz, self._full_scale_dbm = rate_hz, full_scale_dbm

    def require(self, wanted: Collection[str]) -> None:
        for name in wanted:
            if name in _BEYOND:
                raise BeyondTheRadioError(_BEYOND[name])
        if wanted and self._rate_hz < SLOWEST_HZ:
            least = f"{SLOWEST_HZ / 1e6:g} Msps"
            raise BeyondTheRadioError(f"under {least}, it is too narrow to measure pulses")
        if "power" in wanted and self._full_scale_dbm is None:
            raise BeyondTheRadioError("its receiver's levels are uncalibrated")

    def measure(
        self, wanted: Collection[str], samples: Samples, noise_dbfs: float
    ) -> dict[str, Any]:
        """The keys of docs/rf.md. Without a calibration, a pulse's level is in dBFS."""
        if np.abs(samples).max() > 10 ** (CLIPPING_DBFS / 20):
            raise VoidError("the unit overloads the receiver: add attenuation")
        trace = Trace(samples, self._rate_hz)
        if trace.levels_dbm.max(initial=-np.inf) < noise_dbfs + _LEAST_OVER_NOISE_DB:
            raise VoidError(
                f"the unit is less than {_LEAST_OVER_NOISE_DB} dB over the noise: raise rx_gain_db"
            )
        levels = (trace.levels_dbm + (self._full_scale_dbm or 0)).round(2).tolist()
        found: dict[str, Any] = {}
        if "power" in wanted:
            found["power_dbm"] = round(median(levels), 2)
        if "pulses" in wanted:
            times = np.array([trace.starts_ns - trace.starts_ns[0], trace.widths_ns]).round(1)
            edges = {"rise_ns": None, "fall_ns": None}  # the radio's own are as slow
            found["pulses"] = [
                {"start_ns": start, "width_ns": width, "level_dbm": level, **edges}
                for start, width, level in zip(*times.tolist(), levels, strict=True)
            ]
            found["carrier_hz"] = round(DOWNLINK_HZ + trace.steady_offset_hz())
        return found
