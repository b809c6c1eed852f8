"""The pulses in one capture, as arrays. loops/measuring.c does the work."""

import cmath
import ctypes
import math
from functools import cache

import numpy as np

from modespec.signals import native
from modespec.signals.rendering import Samples

MOST_SAMPLES = 1_000_000
FINE = 8  # points a sample, after interpolation. As in loops/measuring.c, like the next

_REACH = 8
_ABOVE_NOISE_DB = 14.0
_DYNAMIC_RANGE_DB = 70.0
_DIP_NS = 125.0  # a phase reversal may dip for this long without ending its pulse
_LAG_NS = 150.0  # of the counter: it fits the top of the narrowest pulse

# A windowed sinc, which keeps a strong pulse from rippling under distant weak ones.
_TAPS = np.arange(-_REACH, _REACH + 1)[:, None] - np.arange(FINE) / FINE
_WINDOWED = np.sinc(_TAPS) * np.i0(7 * np.sqrt(np.maximum(1 - (_TAPS / _REACH) ** 2, 0)))
_KERNELS = (_WINDOWED / _WINDOWED.sum(axis=0)).astype(np.float32).tobytes()


class Trace:
    """Times count from the first sample. An edge that runs into something else is NaN."""

    def __init__(
        self, samples: Samples, rate_hz: float, threshold_dbm: float | None = None
    ) -> None:
        if not 0 < rate_hz < math.inf:
            raise ValueError(f"a sample rate must be positive, not {rate_hz}")
        if len(samples) > MOST_SAMPLES:
            raise ValueError(f"at most {MOST_SAMPLES:,} samples can be measured at once")
        samples = np.asarray(samples, np.complex64)
        magnitudes = np.sort(np.abs(samples))
        if len(samples) and not math.isfinite(magnitudes[-1]):
            raise ValueError("samples that are not finite cannot be measured")
        self._raw, self._count, self._rate_hz = samples.tobytes(), len(samples), rate_hz
        self.step_ns = 1e9 / rate_hz / FINE
        dip = int(min(_DIP_NS / self.step_ns / 2, FINE * len(samples)))
        rows = np.empty((FINE * len(samples) // (2 * dip + 2) + 2, 5))
        least = _threshold(magnitudes) if threshold_dbm is None else 10 ** (threshold_dbm / 20)
        found = _loops().find_pulses(
            self._raw, len(samples), _KERNELS, dip, least, rows.ctypes.data, len(rows)
        )
        if found < 0:
            raise MemoryError
        self._rows = rows = rows[rows[:found, 0].argsort()]
        self.starts, self.ends = rows[:, 0], rows[:, 1]  # in fine points
        self.starts_ns, ends_ns, self.rises_ns, self.falls_ns = rows[:, :4].T * self.step_ns
        self.widths_ns, self.levels_dbm = ends_ns - self.starts_ns, 20 * np.log10(rows[:, 4])

    def fine(self) -> Samples:
        """The samples, interpolated."""
        fine = np.empty(FINE * self._count, np.complex64)
        _loops().interpolate(self._raw, self._count, _KERNELS, fine.ctypes.data)
        return fine

    def steady_offset_hz(self) -> float:
        """The carrier of pulses that have no phase reversals."""
        lag = max(round(_LAG_NS * 1e-9 * self._rate_hz), 1)
        coarse = cmath.phase(self._turn(1))
        rest = cmath.phase(self._turn(lag) * cmath.rect(1, -coarse * lag)) / lag
        return (coarse + rest) / math.tau * self._rate_hz

    def _turn(self, lag: int) -> complex:
        total = (ctypes.c_double * 2)()
        _loops().sum_turns(self._raw, self._rows.tobytes(), len(self._rows), lag, total)
        return complex(*total)


def fronts_in(sweeps: Samples, length: int, top: int) -> list[float]:
    """Where each sweep last rises through half the level of its final `top` samples.

    The sweeps lie end to end. One that has no such front gives NaN.
    """
    places = (ctypes.c_double * (len(sweeps) // length))()
    _loops().find_fronts(sweeps.tobytes(), len(places), length, top, places)
    return places[:]


def _threshold(ordered: np.ndarray) -> float:
    if not len(ordered):
        return 0
    # Pulses may fill most of the samples, so the noise is judged by the quietest few.
    share = 0.03
    noise = float(ordered[round(share * (len(ordered) - 1))]) / math.sqrt(-math.log(1 - share))
    for _ in range(3):
        quiet = ordered.searchsorted(np.float32(min(3 * noise, float(ordered[-1]))), "right")
        noise = float(ordered[quiet // 2]) / math.sqrt(math.log(2))
    least = float(ordered[-1]) * 10 ** (-_DYNAMIC_RANGE_DB / 20)
    return float(max(noise * 10 ** (_ABOVE_NOISE_DB / 20), least))


@cache
def _loops() -> ctypes.CDLL:
    loops, pointer, count = native.library("measuring"), ctypes.c_void_p, ctypes.c_int64
    for name, result, arguments in (
        ("interpolate", None, [pointer, count, pointer, pointer]),
        ("find_pulses", count, [pointer, count, pointer, count, ctypes.c_double, pointer, count]),
        ("sum_turns", None, [pointer, pointer, count, count, pointer]),
        ("find_fronts", None, [pointer, count, count, count, pointer]),
    ):
        function = getattr(loops, name)
        function.restype, function.argtypes = result, arguments
    return loops
