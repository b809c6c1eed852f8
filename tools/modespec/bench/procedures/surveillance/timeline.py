"""Interlaced lockout sequences, with the bench's own account of which timers must be running."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from modespec.bench.checks import Check
from modespec.bench.frames import SILENCE, Expected, Interrogation, df
from modespec.bench.procedures.surveillance.expected import all_call_reply, reply_format
from modespec.bench.procedures.surveillance.interrogators import Code
from modespec.bench.procedures.surveillance.port import Port
from modespec.bench.station import SECOND_NS, SLOT_NS
from modespec.units.interface import InconclusiveError

AT_ONCE_S, STILL_LOCKED_S, RELEASED_S = 0.02, 16.9, 19.1  # after a command

_SURELY_LOCKED_NS = 16_975_000_000  # leaves room to send a masked interrogation again before 17 s
_SURELY_FREE_NS = 19 * SECOND_NS


@dataclass(frozen=True)
class Send:
    """An interrogation whose answer no lockout changes. It may be a command."""

    at_s: float
    asked: Interrogation
    check: Check
    expected: Expected
    locks: Code | None = None


@dataclass(frozen=True)
class Probe:
    """An all-call, with the check for each state in which the sequence may find its timer."""

    at_s: float
    asked: Interrogation
    code: Code
    if_locked: Check | None = None
    if_free: Check | None = None


Item = Send | Probe


def command(port: Port, at_s: float, asked: Interrogation, locks: Code | None) -> Send:
    check = port.check("Addressed interrogations are answered", "ACC-001 CMA-004")
    return Send(at_s, asked, check, df(reply_format(asked.number or 0)), locks)


class Timeline:
    """At most one interrogation in 20 ms. It begins and ends with no timer running."""

    def __init__(self, port: Port) -> None:
        self._port = port
        self._slots: dict[int, Item] = {}
        self._fillers: list[tuple[int, Item]] = []
        self._next_start = 0
        self._commanded_ns: dict[Code, int] = {}

    def add(self, timed: Sequence[Item], next_in_s: float, fillers: Iterable[Item] = ()) -> None:
        """It starts once all its `timed` items find free slots. A filler may be sent late."""
        start = self._next_start
        while any(start + _slot(each.at_s) in self._slots for each in timed):
            start += 1
        placed = {start + _slot(each.at_s): each for each in timed}
        if len(placed) < len(timed):
            raise ValueError("two timed interrogations share a slot")
        self._slots |= placed
        self._fillers += [(start + _slot(each.at_s), each) for each in fillers]
        self._next_start = start + _slot(next_in_s)

    def play(self) -> None:
        bench = self._port.bench
        for slot, filler in self._fillers:
            while slot in self._slots:
                slot += 1
            self._slots[slot] = filler
        zero_ns = bench.now_ns + SLOT_NS
        for slot, item in sorted(self._slots.items()):
            at_ns = max(zero_ns + slot * SLOT_NS, bench.sent_ns + SLOT_NS)
            if isinstance(item, Probe):
                self._probe(item, at_ns)
                continue
            self._port.expect(item.check, item.asked, item.expected, at_ns=at_ns)
            if item.locks:
                self._commanded_ns[item.locks] = bench.sent_ns
        if self._commanded_ns:
            bench.wait_until(max(self._commanded_ns.values()) + round(RELEASED_S * SECOND_NS))

    def _probe(self, probe: Probe, at_ns: int) -> None:
        commanded_ns = self._commanded_ns.get(probe.code)
        age_ns = _SURELY_FREE_NS + 1 if commanded_ns is None else at_ns - commanded_ns
        context = "" if commanded_ns is None else f"{age_ns / 1e9:.2f} s after its last command"
        if probe.if_locked and age_ns < _SURELY_LOCKED_NS:
            self._port.expect(probe.if_locked, probe.asked, SILENCE, context, at_ns)
        elif probe.if_free and age_ns > _SURELY_FREE_NS:
            reply = all_call_reply(self._port.bench)
            self._port.expect(probe.if_free, probe.asked, reply, context, at_ns)
        elif not (probe.if_locked and probe.if_free):
            raise InconclusiveError("repeated interrogations put the sequence behind its times")


def _slot(seconds: float) -> int:
    return round(seconds * SECOND_NS / SLOT_NS)
