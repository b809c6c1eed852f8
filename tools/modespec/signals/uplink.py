"""The 1030 MHz demodulator: from IQ samples to pulses, and in a P6 to its bits.

It reports what it hears. Whether that is an interrogation is for the transponder's front end.
"""

import ctypes
import math
import struct
import weakref
from array import array
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain
from typing import Any

import numpy as np

from modespec.inputs.errors import InputError
from modespec.inputs.project import Project
from modespec.language.types import FRAME_BITS, SHORT_FRAME_BITS
from modespec.signals import native
from modespec.signals.waveforms import load_waveforms

LOWEST_RATE_HZ = 8e6  # two samples in each chip
HIGHEST_RATE_HZ = 1e9

_SPAN_NS = 200  # longer than an edge or the dip of a reversal, and shorter than a pulse
_LONGEST_PULSE_NS = 50_000  # what lasts longer is a carrier
# In the order of loops/uplink_stream.h: the bytes of a sample, and its smallest step.
_FORMATS = {"cu8": (2, 1 / 127.5), "cs8": (2, 1 / 128), "cs16": (4, 1 / 32768), "cf32": (8, 1e-15)}
_SINGLE = {"c": np.dtype("c8"), "f": np.dtype("f4")}
_HEARD = struct.Struct("=q4dq32s")  # `Heard` of loops/uplink.c


@dataclass(slots=True)  # a frozen one takes four times as long to make
class HeardPulse:
    """Times are from the first sample. A level is in dBm if the samples are calibrated, or dBFS."""

    start_ns: float
    width_ns: float
    level_db: float
    sync_reversal_ns: float | None = None
    frame: str | None = None  # in hex, if the pulse lasts for a whole frame after its reversal


class _Layout(ctypes.Structure):
    _fields_ = (
        *((name, ctypes.c_double) for name in ("sync", "first_chip", "chip")),
        *((name, ctypes.c_int) for name in ("short_bits", "long_bits")),
    )


class UplinkDemodulator:
    """Pulses come in order of time, and up to 100 µs of samples after they began."""

    def __init__(
        self, rate_hz: float, samples: str = "cf32", project: Project | None = None
    ) -> None:
        if not LOWEST_RATE_HZ <= rate_hz <= HIGHEST_RATE_HZ:
            limits = f"{LOWEST_RATE_HZ / 1e6:g} to {HIGHEST_RATE_HZ / 1e6:g} Msps"
            raise InputError(f"interrogations need a rate of {limits}, not {rate_hz / 1e6:g}")
        if samples not in _FORMATS:
            raise InputError(f"samples must be one of {', '.join(_FORMATS)}, not {samples}")
        figure, per_ns = load_waveforms(project or Project.locate()), rate_hz / 1e9
        times = (figure(name) for name in ("p6_to_sync", "sync_to_first_chip", "chip_period"))
        layout = _Layout(*(time * per_ns for time in times), SHORT_FRAME_BITS, FRAME_BITS)
        self._sample_bytes, step = _FORMATS[samples]
        self._sample_ns, self._loops, self._part = 1 / per_ns, _loops(), b""
        self._state = self._loops.uplink_open(
            list(_FORMATS).index(samples),
            layout,
            round(_SPAN_NS * per_ns),
            round(_LONGEST_PULSE_NS * per_ns),
            step**2 / 4,
        )
        if not self._state:
            raise MemoryError
        weakref.finalize(self, self._loops.uplink_close, self._state)
        # Left unwritten, since it is large and seldom filled.
        self._records = np.empty(2 * _HEARD.size * self._loops.uplink_room(self._state), np.uint8)
        self._heard = self._records.ctypes.data

    def feed(self, samples: Any) -> list[HeardPulse]:
        """Takes bytes or an array in the chosen format. A buffer may end inside a sample."""
        raw = self._part + _bytes_of(samples)
        count = len(raw) // self._sample_bytes
        self._part = raw[count * self._sample_bytes :]
        heard, done, found = [], 0, ctypes.c_int()
        while done < count:
            done = self._loops.uplink_feed(self._state, raw, done, count, self._heard, found)
            heard += self._pulses(found.value)
        return heard

    def feed_runs(self, samples: Any, runs: Sequence[tuple[int, int]]) -> list[HeardPulse]:
        """`gap` and `feed` in turn. Each run gives the samples lost before it, and its length."""
        raw, left = _bytes_of(samples), array("q", list(chain.from_iterable(runs)))
        count = sum(left[1::2])
        if min(left, default=0) < 0 or count * self._sample_bytes != len(raw) or self._part:
            raise ValueError("the runs must add up to the samples")
        feed, address = self._loops.uplink_feed_runs, left.buffer_info()[0]
        heard, done, found = [], 0, ctypes.c_int()
        while done < count or any(left):
            done = feed(self._state, raw, done, address, len(left) // 2, self._heard, found)
            heard += self._pulses(found.value)
        return heard

    def gap(self, count: int) -> list[HeardPulse]:
        """Samples were lost. Gives the pulses before them that were still to come."""
        if count < 0:
            raise ValueError(f"a gap cannot be {count} samples long")
        self._part = b""
        return self._pulses(self._loops.uplink_break(self._state, count, self._heard))

    def finish(self) -> list[HeardPulse]:
        return self.gap(0)

    def _pulses(self, count: int) -> list[HeardPulse]:
        if not count:
            return []
        period, rows = self._sample_ns, self._records.data[: count * _HEARD.size]
        return [
            HeardPulse(
                (base + front) * period,
                (end - front) * period,
                20 * math.log10(level),
                None if math.isnan(sync) else (base + sync) * period,
                frame[: bits // 8].hex().upper() if bits else None,
            )
            for base, front, end, level, sync, bits, frame in _HEARD.iter_unpack(rows)
        ]


def _bytes_of(samples: Any) -> bytes:
    if not isinstance(samples, np.ndarray):
        return bytes(samples)
    if (single := _SINGLE.get(samples.dtype.kind)) is not None:
        samples = samples.astype(single, copy=False)
    return samples.tobytes()  # type: ignore[no-any-return]


@cache
def _loops() -> ctypes.CDLL:
    loops = native.library("uplink")
    pointer, small, large = ctypes.c_void_p, ctypes.c_int, ctypes.c_int64
    for name, result, arguments in (
        ("open", pointer, [small, ctypes.POINTER(_Layout), small, small, ctypes.c_float]),
        ("close", None, [pointer]),
        ("room", small, [pointer]),
        ("feed", large, [pointer, pointer, large, large, pointer, ctypes.POINTER(small)]),
        (
            "feed_runs",
            large,
            [pointer, pointer, large, pointer, large, pointer, ctypes.POINTER(small)],
        ),
        ("break", small, [pointer, large, pointer]),
    ):
        function = getattr(loops, f"uplink_{name}")
        function.restype, function.argtypes = result, arguments
    return loops
