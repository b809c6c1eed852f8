"""From pulses to IQ samples, as a receiver of that bandwidth would take them."""

import ctypes
import math
from array import array
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from modespec.signals import native
from modespec.signals.pulse_trains import COLUMNS, Pulses, PulseTrain
from modespec.signals.rendering_edges import OFFSET_STEPS, Step, filtered_step

Samples = NDArray[np.complex64]
# The time of its first sample, its length, and the range of the pulses that may touch it.
Window = tuple[float, int, int, int]

LONGEST_EDGE = 20_000  # samples
_KEPT_TABLES = 1024
_BAD_PULSE = -1
# The integer type, the value of zero, and full scale.
_RAW = {"cu8": ("u1", 127.5, 127.5), "cs8": ("i1", 0, 128), "cs16": ("<i2", 0, 32768)}


def render(
    pulses: Pulses,
    rate_hz: float,
    start_ns: float,
    count: int,
    bandwidth_hz: float | None = None,
) -> Samples:
    """`count` samples, the first at `start_ns`. The bandwidth is the rate unless it is given."""
    samples = np.zeros(count, np.complex64)
    add_pulses(samples, pulses, rate_hz, start_ns, bandwidth_hz)
    return samples


def add_pulses(
    samples: Samples,
    pulses: Pulses,
    rate_hz: float,
    start_ns: float,
    bandwidth_hz: float | None = None,
) -> None:
    """Render on top of what `samples` holds."""
    if not math.isfinite(start_ns):
        raise ValueError(f"samples cannot start at {start_ns} ns")
    train = PulseTrain.of(pulses)
    window = array("d", (start_ns, samples.size, 0, len(train)))
    _renderer(rate_hz, bandwidth_hz or rate_hz).add(samples, train, window)


def render_windows(
    train: PulseTrain, rate_hz: float, windows: Sequence[Window], bandwidth_hz: float | None = None
) -> Samples:
    """Many short runs of samples, end to end, for the price of one call."""
    pulses, total = len(train), 0
    for start_ns, count, first, end in windows:
        if not (math.isfinite(start_ns) and count >= 0 and first >= 0 and end <= pulses):
            raise ValueError(f"there is no window {(start_ns, count, first, end)}")
        total += int(count)
    samples, flat = np.zeros(total, np.complex64), array("d", list(chain.from_iterable(windows)))
    _renderer(rate_hz, bandwidth_hz or rate_hz).add(samples, train, flat)
    return samples


def to_raw(samples: Samples, kind: str, full_scale_dbm: float = 0) -> NDArray[Any]:
    """I and Q in turn, as a radio gives them: rounded, and clipped at full scale."""
    parts = np.ascontiguousarray(samples, np.complex64).view(np.float32)
    gain = 10 ** (-full_scale_dbm / 20)
    if kind == "cf32":
        return (parts * np.float32(gain)).astype("<f4", copy=False)
    if kind not in _RAW:
        raise ValueError(f"samples are {', '.join(_RAW)} or cf32, not {kind!r}")
    integer, zero, scale = _RAW[kind]
    scaled = parts * np.float32(gain * scale)
    scaled += np.float32(zero)
    limits = np.iinfo(integer)
    np.rint(scaled, out=scaled).clip(limits.min, limits.max, out=scaled)
    return np.asarray(scaled, integer)


def address_of(samples: Samples) -> int:
    """For C that writes to them."""
    flags = samples.flags
    if samples.dtype != np.complex64 or not (flags.c_contiguous and flags.writeable):
        raise ValueError("samples must be a writable, contiguous array of complex64")
    return _address(samples)


def _address(values: NDArray[Any]) -> int:
    """`values.ctypes` takes as long as rendering a short reply does."""
    if not (values.size and values.flags.writeable):
        return values.ctypes.data
    return ctypes.addressof(ctypes.c_char.from_buffer(values.data))


class _Table(ctypes.Structure):
    _fields_ = (
        ("duration_ns", ctypes.c_double),
        ("kind", ctypes.c_int32),
        ("offset_step", ctypes.c_int32),
        ("taps", ctypes.c_int32),
        ("gain", ctypes.c_float),
        ("values", ctypes.c_void_p),
    )


_Progress = ctypes.c_int64 * 3  # the window, the pulse, and the samples before that window


class _Renderer:
    """The C loop stops at a pulse whose edge it has no table for, and goes on once it has one."""

    def __init__(self, rate_hz: float, bandwidth_hz: float) -> None:
        if not 0 < rate_hz < math.inf:
            raise ValueError(f"a sample rate must be positive, not {rate_hz}")
        if not rate_hz / 100 <= bandwidth_hz <= rate_hz:
            raise ValueError(
                "the bandwidth must be from a hundredth of the sample rate to all of it"
            )
        self._rate_hz, self._bandwidth = rate_hz, bandwidth_hz / rate_hz
        # Replaced whole, never changed, so that another thread's call keeps what it is using.
        self._known: tuple[ctypes.Array[_Table], list[Step]] = ((_Table * 0)(), [])

    def add(self, samples: Samples, train: PulseTrain, windows: "array[float]") -> None:
        rows = np.ascontiguousarray(train.rows, float).reshape(len(train), COLUMNS)
        reversals = np.asarray(train.reversals_ns, float)
        output = (address_of(samples), windows.tobytes(), len(windows) // 4, self._rate_hz)
        pulses = (_address(rows), reversals.tobytes(), reversals.size)
        progress, wanted = _Progress(), _Table()
        tables, steps = self._known
        while not _loop()(*output, *pulses, tables, len(tables), progress, wanted):
            done = progress[1]
            if wanted.kind == _BAD_PULSE:
                raise ValueError(
                    f"pulse {done + 1} cannot be rendered: its figures must be finite, its width "
                    "and edges not negative, and its phase reversals in order inside it"
                )
            duration = wanted.duration_ns * 1e-9 * self._rate_hz
            if duration > LONGEST_EDGE:
                raise ValueError(f"an edge of pulse {done + 1} takes over {LONGEST_EDGE:,} samples")
            offset = wanted.offset_step / OFFSET_STEPS
            step = filtered_step(wanted.kind, duration, offset, self._bandwidth)
            wanted.taps, wanted.gain = step.values.shape[1], step.gain
            wanted.values = step.values.ctypes.data
            steps = [step, *steps[:_KEPT_TABLES]]
            tables = (_Table * len(steps))(wanted, *tables[:_KEPT_TABLES])
            self._known = tables, steps


_renderer = lru_cache(16)(_Renderer)


@cache
def _loop() -> Any:
    loop = native.library("rendering").render_windows
    pointer, count, real = ctypes.c_void_p, ctypes.c_int64, ctypes.c_double
    table = ctypes.POINTER(_Table)
    loop.argtypes = [pointer, pointer, count, real, pointer, pointer, count]
    loop.argtypes += [table, count, pointer, table]
    loop.restype = ctypes.c_int
    return loop
