"""The one module that can open a transmit stream.

1030 and 1090 MHz are safety-of-life frequencies. It sends only timed bursts, only for a command
line that says `--conducted` and states the attenuation, and never again after an error or a signal.
"""

import math
import re
import signal
import sys
import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from ctypes import POINTER, byref, c_int, c_long, c_longlong, c_size_t, c_void_p
from dataclasses import dataclass
from types import FrameType
from typing import Any

import numpy as np

from modespec.inputs.errors import InputError
from modespec.inputs.project import Project
from modespec.inputs.quoting import quoted
from modespec.radio import soapy_library as soapy
from modespec.radio.devices import Role, frequencies_hz
from modespec.radio.soapy_library import TX, RadioError
from modespec.radio.soapy_receiving import Fault, ReceiveStream
from modespec.radio.transmitting_limits import RateLimits
from modespec.signals.pulses import Pulse
from modespec.signals.rendering import Samples, render

TOP_LEVEL_DBFS = -3.0  # edges overshoot
MOST_ATTENUATION_DB = 200
BETWEEN_BURSTS_NS = 250_000
_PADDING_SAMPLES = 32  # for the edges, and to leave the radio's filters empty
_TIMEOUT_US = 1_000_000
_GAIN_TOLERANCE_DB = 1.0
_SIGNALS = [getattr(signal, n) for n in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, n)]
_WRITE = (
    c_int,
    c_void_p,
    c_void_p,
    POINTER(c_void_p),
    c_size_t,
    POINTER(c_int),
    c_longlong,
    c_long,
)


@dataclass(frozen=True)
class Permit:
    """What the user declared on this command line. Making one checks it."""

    conducted: bool
    attenuation_db: float | None
    procedure: str | None = None  # that needs more interrogations than Annex 10 allows

    def __post_init__(self) -> None:
        if not self.conducted or "--conducted" not in sys.argv[1:]:
            raise InputError(
                "modespec transmits only into a cable or a shielded box: connect the radio as "
                "docs/radios.md shows, then give --conducted and --attenuation DB"
            )
        if self.attenuation_db is None:
            raise InputError("--conducted needs --attenuation DB: the loss from radio to unit")
        if not 0 < self.attenuation_db <= MOST_ATTENUATION_DB:
            limits = f"above 0 and at most {MOST_ATTENUATION_DB} dB"
            raise InputError(f"--attenuation must be {limits}, not {self.attenuation_db:g}")
        if self.procedure is not None and not re.fullmatch(r"\w[\w .:/-]{0,59}", self.procedure):
            shown = quoted(self.procedure)
            raise InputError(f"--procedure takes a short name, such as MOPS-18, not {shown}")


class ClippedError(Exception):
    """Nothing was sent."""


def in_bursts(signals: Sequence[Sequence[Pulse]]) -> list[list[Sequence[Pulse]]]:
    """Joins those that follow closely, because a radio may pad a burst to a whole buffer."""
    bursts: list[list[Sequence[Pulse]]] = []
    end_ns = -math.inf
    for pulses in signals:
        if pulses[0].start_ns > end_ns + BETWEEN_BURSTS_NS:
            bursts.append([])
        bursts[-1].append(pulses)
        end_ns = max(end_ns, *(pulse.end_ns for pulse in pulses))
    return bursts


class Transmitter:
    """Times count from `origin_ns` on the radio's clock, and levels are in dBFS."""

    def __init__(
        self,
        permit: Permit,
        receiver: ReceiveStream,
        role: Role,
        project: Project,
        extra_gain_db: float = 0,
    ) -> None:
        receiver.abilities.require(role, receiver.rate_hz)
        is_limited = role is not Role.TRANSPONDER and not permit.procedure
        self.limits = RateLimits(project) if is_limited else None
        self.origin_ns = 0
        self._device, self._rate_hz = receiver.device, receiver.rate_hz
        self._faults: Counter[Fault] = receiver.faults
        self._lowest_db, highest_db = self._device.gain_range_db(TX)
        if not 0 <= extra_gain_db <= highest_db - self._lowest_db:
            most = f"{highest_db - self._lowest_db:g} dB above its lowest"
            raise RadioError(f"its transmit gain goes 0 to {most}, not {extra_gain_db:g}")
        self._extra_gain_db = extra_gain_db
        self._stream: int | None = None
        self._handlers: dict[int, Any] = {}
        with self._stopping_on_error():
            self._watch_signals()
            self._set_gain(self._lowest_db)
            self._device.set_rate(TX, self._rate_hz)
            self._device.tune(TX, frequencies_hz(role)[1])
            self._open()
            self._set_gain(self._lowest_db + extra_gain_db)

    def send(self, signals: Sequence[Sequence[Pulse]]) -> bool:
        """Interrogations or replies, as one burst. False if it was seen to be late."""
        if self._stream is None:
            raise RadioError("the transmitter has stopped")
        pulses = [pulse for each in signals for pulse in each]
        period_ns = 1e9 / self._rate_hz
        first = math.floor(min(p.start_ns for p in pulses) / period_ns) - _PADDING_SAMPLES
        count = math.ceil(max(p.end_ns for p in pulses) / period_ns) + _PADDING_SAMPLES - first
        samples = render(pulses, self._rate_hz, first * period_ns, count)
        if not np.abs(samples).max() < 1:
            raise ClippedError("these pulses together are more than the radio's full scale")
        if self.limits:
            self.limits.count(signals)
        start_ns = self.origin_ns + round(first * period_ns)
        with self._stopping_on_error():
            is_in_time = self._device.now_ns() <= start_ns and self._write(samples, start_ns)
        self._faults[Fault.LATE_BURST] += not is_in_time
        return is_in_time

    def lower_gain(self, by_db: float) -> None:
        """From the gain that the user chose, which is never passed. No burst may be waiting."""
        if self._stream is None:
            raise RadioError("the transmitter has stopped")
        with self._stopping_on_error():
            if not 0 <= by_db <= self._extra_gain_db:
                raise RadioError(f"its transmit gain cannot be lowered by {by_db:g} dB")
            self._set_gain(self._lowest_db + self._extra_gain_db - by_db)

    @contextmanager
    def unlimited(self) -> Iterator[None]:
        """For one named bench procedure."""
        limits, self.limits = self.limits, None
        try:
            yield
        finally:
            self.limits = limits

    def poll(self) -> None:
        """Counts the bursts that the radio has since found to be late or broken."""
        with self._stopping_on_error():
            while self._stream is not None:
                answer = (c_size_t(), c_int(), c_longlong())
                status = self._device.call("readStreamStatus", self._stream, *answer, 0)
                if status in (soapy.TIMEOUT, soapy.NOT_SUPPORTED):
                    return
                if status in (soapy.TIME_ERROR, soapy.UNDERFLOW):
                    self._faults[Fault.LATE_BURST] += 1
                elif status:
                    raise RadioError(f"the transmitter reported error {status}")

    def stop(self) -> None:
        """For good."""
        stream, self._stream = self._stream, None
        if stream is not None:
            for call in (
                ("setGain", TX, 0, self._lowest_db),
                ("deactivateStream", stream, 0, 0),
                ("closeStream", stream),
            ):
                with suppress(RadioError):  # it may be gone, and the rest must still be tried
                    self._device.call(*call)
        while self._handlers:
            signal.signal(*self._handlers.popitem())

    def _open(self) -> None:
        device, setup = self._device, (TX, b"CF32", c_size_t(0), 1, None)
        device.library.declare("writeStream", _WRITE)
        if device.library.is_old:
            stream = c_void_p()
            device.call("setupStream", byref(stream), *setup)
            self._stream = stream.value
        else:
            self._stream = device.call("setupStream", *setup)
        if device.call("activateStream", self._stream, 0, 0, 0):
            raise RadioError("the radio's transmit stream does not start")

    def _set_gain(self, gain_db: float) -> None:
        self._device.call("setGain", TX, 0, gain_db)
        taken = self._device.call("getGain", TX, 0)
        if not abs(taken - gain_db) <= _GAIN_TOLERANCE_DB:
            raise RadioError(f"its transmit gain stays at {taken:g} dB when set to {gain_db:g}")

    def _write(self, samples: Samples, start_ns: int) -> bool:
        timed = soapy.HAS_TIME
        while samples.size:
            place, flags = c_void_p(samples.ctypes.data), c_int(timed | soapy.END_BURST)
            taken = self._device.call(
                "writeStream", self._stream, place, samples.size, flags, start_ns, _TIMEOUT_US
            )
            if taken == soapy.TIME_ERROR:
                return False
            if taken <= 0:
                raise RadioError(f"the transmitter has stopped: writing gave error {taken}")
            samples, timed = samples[taken:], 0
        return True

    @contextmanager
    def _stopping_on_error(self) -> Iterator[None]:
        try:
            yield
        except BaseException:
            self.stop()
            raise

    def _watch_signals(self) -> None:
        def stop_first(number: int, frame: FrameType | None) -> None:
            self.stop()
            raise KeyboardInterrupt

        if threading.current_thread() is threading.main_thread():
            for number in _SIGNALS:
                self._handlers[number] = signal.signal(number, stop_first) or signal.SIG_DFL
