"""The client of an rtl_tcp server: a greeting of 12 bytes, then cu8 samples. It only receives."""

import re
import socket
import struct
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass

from modespec.inputs.errors import InputError
from modespec.inputs.quoting import quoted
from modespec.radio.sources import Faults, Gap, Piece

USUAL_PORT = 1234
FIRST_WAIT_S, LONGEST_WAIT_S = 0.5, 30.0
SILENCE_S = 5.0
DROPPED = "dropped connection"

_ADDRESS = re.compile(r"rtl_tcp(?:://|=)(?:\[([0-9a-f:.]+)]|([\w.-]+))(?::([0-9]{1,5}))?/?", re.I)
_GREETING = struct.Struct(">4sII")  # the mark, the kind of tuner, and how many gains it has
_COMMAND = struct.Struct(">BI")
_FREQUENCY, _RATE, _MANUAL_GAIN, _GAIN_TENTHS, _DIGITAL_AGC, _GAIN_NUMBER = 1, 2, 3, 4, 8, 13
_GAINS_DB = (-10, 100)
_READ_BYTES = 2**18


def names_rtl_tcp(text: str) -> bool:
    return text.lower().startswith(("rtl_tcp://", "rtl_tcp="))


@dataclass(frozen=True)
class Tuning:
    rate_hz: float
    frequency_hz: float
    gain_db: float | None  # None is the highest

    def commands(self, gains: int) -> bytes:
        if self.gain_db is None:
            gain = _GAIN_NUMBER, max(gains - 1, 0)
        else:
            gain = _GAIN_TENTHS, round(10 * self.gain_db) % 2**32
        rate, frequency = (_RATE, round(self.rate_hz)), (_FREQUENCY, round(self.frequency_hz))
        commands = (rate, frequency, (_DIGITAL_AGC, 0), (_MANUAL_GAIN, 1), gain)
        return b"".join(_COMMAND.pack(*command) for command in commands)


class RtlTcp:
    """A first connection that fails is taken for a wrong address. Later ones are tried again."""

    def __init__(self, address: str, tuning: Tuning, faults: Faults) -> None:
        found = _ADDRESS.fullmatch(address)
        if not found or not 0 < int(found[3] or USUAL_PORT) < 2**16:
            raise InputError(f"{quoted(address)}: a server is rtl_tcp://HOST:PORT")
        if max(tuning.rate_hz, tuning.frequency_hz) >= 2**32 - 1:
            raise InputError("rtl_tcp takes no rate or frequency above 4294 MHz")
        if not _GAINS_DB[0] <= (tuning.gain_db or 0) <= _GAINS_DB[1]:
            raise InputError(f"--gain for rtl_tcp is {_GAINS_DB[0]} to {_GAINS_DB[1]} dB")
        self.name, self._tuning, self._faults = address, tuning, faults
        self._place = found[1] or found[2], int(found[3] or USUAL_PORT)

    def pieces(self, stop: threading.Event) -> Iterator[Piece]:
        """The length of a gap comes from this computer's clock."""
        wait_s, last_s, has_connected = FIRST_WAIT_S, None, False
        while not stop.is_set():
            is_new = True
            try:
                with socket.create_connection(self._place, SILENCE_S) as connection:
                    connection.sendall(self._tuning.commands(_greeted(connection)))
                    has_connected = True
                    for data in _samples(connection):
                        now_s = time.monotonic()
                        if is_new and last_s is not None:
                            yield Gap(round((now_s - last_s) * self._tuning.rate_hz), "reconnected")
                        wait_s, last_s, is_new = FIRST_WAIT_S, now_s, False
                        yield data
            except (OSError, UnicodeError) as error:
                cause = getattr(error, "strerror", None) or error
                if not has_connected:
                    raise InputError(f"{self.name}: cannot connect: {cause}") from None
                if stop.is_set():  # reception has ended, so nothing was lost
                    return
                news = f"{self.name}: {cause}; trying again in {wait_s:g} s"
                self._faults.note("failed reconnection" if is_new else DROPPED, news)
            stop.wait(wait_s)
            wait_s = min(2 * wait_s, LONGEST_WAIT_S)


def _greeted(connection: socket.socket) -> int:
    """How many gains the tuner has."""
    greeting = b""
    while len(greeting) < _GREETING.size:
        greeting += _received(connection, _GREETING.size - len(greeting))
    mark, _, gains = _GREETING.unpack(greeting)
    if mark != b"RTL0":
        raise ConnectionError("it does not greet as an rtl_tcp server does")
    return int(gains)


def _samples(connection: socket.socket) -> Iterator[bytes]:
    half = b""
    while True:
        data = half + _received(connection, _READ_BYTES)
        whole = len(data) - len(data) % 2
        data, half = data[:whole], data[whole:]
        if data:
            yield data


def _received(connection: socket.socket, most: int) -> bytes:
    try:
        data = connection.recv(most)
    except TimeoutError:
        raise ConnectionError(f"the server sent nothing for {SILENCE_S:g} s") from None
    if not data:
        raise ConnectionError("the server closed the connection")
    return data
