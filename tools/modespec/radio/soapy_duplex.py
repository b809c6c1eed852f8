"""A radio on a cable: its two streams on one clock, in nanoseconds from the first sample given."""

import math
from contextlib import ExitStack

from modespec.inputs.project import Project
from modespec.radio.devices import Role
from modespec.radio.soapy_library import RX, TX, RadioError, encoded
from modespec.radio.soapy_receiving import BLOCK_SAMPLES, Block, Fault, open_receiver
from modespec.radio.soapy_settings import Settings
from modespec.radio.transmitting import Permit, Transmitter

_FIRST_SAMPLES = 1024  # read only to learn the time


class Duplex:
    def __init__(self, permit: Permit, settings: Settings, role: Role, project: Project) -> None:
        self.rate_hz = settings.rate_hz
        with ExitStack() as undo:
            self.receiver = open_receiver(settings.args, role, self.rate_hz, settings.rx_gain_db)
            undo.callback(self.receiver.close)
            for direction, name in ((RX, settings.rx_antenna), (TX, settings.tx_antenna)):
                if name:
                    self.receiver.device.call("setAntenna", direction, 0, encoded(name))
            self.transmitter = Transmitter(
                permit, self.receiver, role, project, settings.tx_gain_db
            )
            undo.callback(self.transmitter.stop)
            first = self.receiver.read(_FIRST_SAMPLES)
            self._origin_ns = _time_of(first) + round(first.count * 1e9 / self.rate_hz)
            self.transmitter.origin_ns = self._origin_ns
            self._undo = undo.pop_all()
        self.faults = self.receiver.faults
        self.position = 0  # in samples, with those that were lost

    @property
    def heard_ns(self) -> float:
        return self.position * 1e9 / self.rate_hz

    def now_ns(self) -> int:
        """The radio's clock, which is ahead of what has been heard."""
        return self.receiver.device.now_ns() - self._origin_ns

    def read(self, until_ns: float, most: int = BLOCK_SAMPLES) -> Block:
        """The next samples. It does not wait for any past this time."""
        wanted = min(until_ns * self.rate_hz / 1e9 - self.position, most)
        try:
            block = self.receiver.read(max(math.ceil(wanted), 1))
            self.position += block.lost
            if abs(_time_of(block) - self._origin_ns - self.heard_ns) > 1e9 / self.rate_hz:
                raise RadioError("the radio's clock no longer keeps step with its samples")
        except BaseException as error:
            self.faults[Fault.UNPLUGGED] |= isinstance(error, RadioError)
            self.transmitter.stop()
            raise
        self.position += block.count
        return block

    def skip(self, until_ns: float) -> None:
        while self.heard_ns < until_ns:
            self.read(until_ns)

    def close(self) -> None:
        self._undo.close()


def _time_of(block: Block) -> int:
    if block.time_ns is None:
        raise RadioError("the radio's samples came without their time")
    return block.time_ns
