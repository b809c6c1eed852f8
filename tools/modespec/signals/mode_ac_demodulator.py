"""Finds Mode A and Mode C replies in a stream of 1090 MHz samples."""

import ctypes
import math
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from modespec.inputs.errors import InputError
from modespec.inputs.project import Project
from modespec.signals import native
from modespec.signals.modulation import Modulator
from modespec.signals.rendering import render

LOWEST_RATE_HZ, HIGHEST_RATE_HZ = 2e6, 20e6
# In the order of loops/mode_ac.c: the bytes of a sample, and the size of one step.
_KINDS = {"cu8": (2, 1 / 127.5), "cs8": (2, 1 / 128), "cs16": (4, 1 / 32768), "cf32": (8, 0.0)}
_MOST_PLACES, _BLOCK = 32, 4096  # as there
_PIECE = 32768  # samples that are searched at once
_KEPT_CODES = 1024
_SILENT_PLACES_BEFORE = 3  # as far as SPI is from F2, so that C2 and SPI never pass for a reply
_SLACK_NS = 100  # around a pulse, for one that is out of place


@dataclass(slots=True)
class HeardReply:
    t_ns: float  # the front of F1
    code: str  # the pulses, as four octal digits ABCD
    spi: bool
    x: bool
    level_db: float  # dBm for calibrated samples, and otherwise dBFS


class _Layout(ctypes.Structure):
    _fields_ = (
        ("places", ctypes.c_double * _MOST_PLACES),
        *((name, ctypes.c_double) for name in ("width", "window", "least_noise")),
        *((name, ctypes.c_int32) for name in ("count", "f1", "f2")),
        ("allowed", ctypes.c_uint32),
    )


class _Reply(ctypes.Structure):
    _fields_ = (
        ("sample", ctypes.c_int64),
        *((name, ctypes.c_double) for name in ("after", "energy")),
        ("present", ctypes.c_int64),
    )


class _Search(ctypes.Structure):
    _fields_ = (
        ("layout", ctypes.POINTER(_Layout)),
        ("power", ctypes.c_void_p),
        *((name, ctypes.c_int64) for name in ("first", "end", "next", "stop")),
        ("sums", ctypes.POINTER(ctypes.c_float)),
        ("replies", ctypes.POINTER(_Reply)),
    )


class ModeAcDemodulator:
    """A reply that has another signal of like strength between or around its pulses is left out."""

    def __init__(self, project: Project, rate_hz: float, samples: str = "cf32") -> None:
        if not LOWEST_RATE_HZ <= rate_hz <= HIGHEST_RATE_HZ:
            raise InputError(f"Mode A/C replies need 2 to 20 Msps, not {rate_hz / 1e6:g}")
        if samples not in _KINDS:
            raise InputError(f"samples are one of {', '.join(_KINDS)}, not {samples!r}")
        self._kind, self._sample_ns = list(_KINDS).index(samples), 1e9 / rate_hz
        self._format = samples
        self._sample_bytes, step = _KINDS[samples]
        modulator = Modulator(project)
        self._names, layout = _laid_out(modulator, self._sample_ns)
        self._read = lru_cache(_KEPT_CODES)(self._pulses_named)
        layout.least_noise = step**2 / 2
        self._unit_energy = _unit_energy(modulator, rate_hz)
        self._to_spi = layout.places[self._names.index("SPI")] + layout.width
        # Centring a reply moves it by up to three half windows, and reading it reaches further.
        spare = 4 * math.ceil(layout.window) + 4
        self._before = math.ceil(-layout.places[0]) + spare
        self._after = math.ceil(layout.places[layout.count - 1]) + spare
        margins = self._before + self._after
        self._power = np.zeros(_PIECE + 2 * margins, np.float32)
        self._search = _Search(ctypes.pointer(layout), self._power.ctypes.data)
        self._search.sums = (ctypes.c_float * (_BLOCK + margins))()
        self._search.replies = (_Reply * (len(self._power) // int(layout.places[layout.f2]) + 1))()
        self._origin, self._part_sample = 0, b""  # `_origin` is the sample at `_power[0]`
        self._restart(0)

    def feed(self, samples: bytes | bytearray | memoryview | NDArray[Any]) -> list[HeardReply]:
        """A buffer may end anywhere, even inside a sample."""
        if isinstance(samples, np.ndarray):
            single = {"c": np.complex64, "f": np.float32}.get(samples.dtype.kind)
            if single and self._format != "cf32":
                raise ValueError(f"{samples.dtype} samples are not {self._format}")
            samples = np.ascontiguousarray(samples, single)
        raw = np.frombuffer(samples, np.uint8)
        if self._part_sample or raw.ctypes.data % 4:
            raw = np.concatenate([np.frombuffer(self._part_sample, np.uint8), raw])
        count, search, found = len(raw) // self._sample_bytes, self._search, []
        self._part_sample = raw[count * self._sample_bytes :].tobytes()
        for done in range(0, count, _PIECE):
            size, source = min(_PIECE, count - done), raw.ctypes.data + done * self._sample_bytes
            _loops().mode_ac_powers(source, self._kind, size, search.power + 4 * search.end)
            search.end += size
            found += self._replies_up_to(search.end - self._after)
            self._drop(min(search.next, search.end) - self._before)
        return found

    def finish(self) -> list[HeardReply]:
        """The replies that end the stream."""
        end = self._search.end
        self._power[end : end + self._after] = 0
        found = self._replies_up_to(end)
        self._restart(self._origin + end)
        return found

    def gap(self, count: int) -> list[HeardReply]:
        """`count` samples were lost. A reply whose SPI may be among them is lost too."""
        if count < 0:
            raise ValueError(f"a gap cannot be {count} samples long")
        if count == 0:
            return []
        end = self._origin + self._search.end
        latest_ns = (end - self._to_spi) * self._sample_ns
        found = [reply for reply in self.finish() if reply.spi or reply.t_ns <= latest_ns]
        self._restart(end + count)
        return found

    def _restart(self, sample: int) -> None:
        self._origin, self._part_sample = sample - self._before, b""
        self._power[: self._before] = 0
        self._search.first = self._search.end = self._before
        self._search.next = self._before - 1

    def _drop(self, count: int) -> None:
        search = self._search
        if count > 0:
            self._power[: search.end - count] = self._power[count : search.end]
            self._origin += count
            search.first -= count
            search.end -= count
            search.next -= count

    def _replies_up_to(self, stop: int) -> list[HeardReply]:
        self._search.stop = stop
        count = _loops().mode_ac_search(self._search)
        return [self._heard(reply) for reply in self._search.replies[:count]]

    def _heard(self, reply: _Reply) -> HeardReply:
        t_ns = (self._origin + reply.sample + reply.after) * self._sample_ns
        level_db = 10 * math.log10(reply.energy / self._unit_energy)
        return HeardReply(t_ns, *self._read(reply.present), level_db)

    def _pulses_named(self, present: int) -> tuple[str, bool, bool]:
        sent = {name for place, name in enumerate(self._names) if present >> place & 1}
        code = "".join(str(sum(n for n in (1, 2, 4) if f"{group}{n}" in sent)) for group in "ABCD")
        return code, "SPI" in sent, "X" in sent


def _laid_out(modulator: Modulator, sample_ns: float) -> tuple[list[str], _Layout]:
    """The places of a reply that has every pulse, and silent ones, which have no name."""
    full = modulator.mode_ac_reply("7777", spi=True, x=True)
    spacing, width = modulator.figure("mode_ac_pulse_spacing"), full["F1"].width_ns
    silent: list[float] = [-spacing * number for number in range(1, _SILENT_PLACES_BEFORE + 1)]
    silent += [full["F2"].start_ns + spacing * number for number in (1, 2)]
    silent += [full["SPI"].start_ns + spacing]
    places = sorted([(at, "") for at in silent] + [(p.start_ns, name) for name, p in full.items()])
    names, window = [name for _, name in places], max((width + _SLACK_NS) / sample_ns, 2)
    starts = np.array([at for at, _ in places]) / sample_ns
    if len(places) > _MOST_PLACES or np.diff(starts).min() <= window:
        raise InputError("the model's Mode A/C pulses are too many, or too close, to tell apart")
    allowed = sum(1 << place for place, name in enumerate(names) if name)
    framing = (names.index("F1"), names.index("F2"))
    return names, _Layout(
        tuple(starts), width / sample_ns, window, 0, len(names), *framing, allowed
    )


def _unit_energy(modulator: Modulator, rate_hz: float) -> float:
    """Of a nominal pulse of 0 dBm, less what this bandwidth cuts off."""
    pulse = modulator.mode_ac_reply("0000")["F1"]
    phases = [render([pulse], rate_hz, -(20 + n / 4) * 1e9 / rate_hz, 64) for n in range(4)]
    return float(np.sum(np.abs(phases) ** 2)) / len(phases)


@cache
def _loops() -> ctypes.CDLL:
    loops, pointer = native.library("mode_ac"), ctypes.c_void_p
    loops.mode_ac_powers.argtypes = [pointer, ctypes.c_int, ctypes.c_int64, pointer]
    loops.mode_ac_powers.restype = None
    loops.mode_ac_search.argtypes = [ctypes.POINTER(_Search)]
    loops.mode_ac_search.restype = ctypes.c_int64
    return loops
