"""What an uplink ELM must leave behind, from DO-181D 2.2.17.2.4, 2.2.17.3.1 and 2.2.17.5.2."""

from dataclasses import dataclass, field
from typing import NamedTuple

from modespec.bench.procedures.elm.commands import UPLINK, Command
from modespec.bench.procedures.elm.link import CODES, SEGMENT_BITS
from modespec.bench.procedures.elm.timer import has_run_out

INITIAL, INTERMEDIATE, FINAL, REQUEST = range(4)  # RC


class Complete(NamedTuple):
    data: str
    site: int


@dataclass
class Store:
    """One message and its reservation."""

    holder: int | None = None
    is_requested: bool = False  # or else segments alone made the reservation
    since_ns: int = 0
    length: int = 0
    segments: dict[int, int] = field(default_factory=dict)

    @property
    def missing(self) -> int:
        return self.length - len(self.segments)

    @property
    def tas(self) -> int:
        return sum(0x8000 >> each for each in self.segments)

    def close_out(self) -> None:
        self.holder, self.is_requested, self.length, self.segments = None, False, 0, {}


class UplinkRules:
    def __init__(self, *, is_enhanced: bool) -> None:
        self.is_enhanced = is_enhanced
        self.stores = [Store() for _ in (CODES if is_enhanced else range(1))]

    def store(self, code: int, now_ns: int) -> Store:
        store = self.stores[code if self.is_enhanced else 0]
        if store.holder is not None and has_run_out(now_ns - store.since_ns):
            store.close_out()
        return store

    def command(self, command: Command, now_ns: int) -> Store:
        sender = (command.sender or 0) if self.is_enhanced else command.sender
        store = self.store(sender or 0, now_ns)
        if UPLINK.cancels(command) and store.holder in (None, sender):
            store.close_out()
        if UPLINK.closes(command) and (self.is_enhanced or sender == (store.holder or 0)):
            store.close_out()
        if UPLINK.reserves(command) and store.holder in (None, sender):
            store.holder, store.is_requested, store.since_ns = sender, True, now_ns
        return store

    def segment(self, rc: int, nc: int, mc: int, now_ns: int) -> Complete | None:
        code = code_in(mc)
        store = self.store(code, now_ns)
        if rc == INITIAL:
            store.length, store.segments = nc + 1, {}
        elif not store.missing or nc >= store.length - 1:
            return None
        store.segments[nc] = mc
        if self.is_enhanced and code:
            store.holder = code
        if store.holder:
            store.since_ns = now_ns
        if store.missing:
            return None
        data = "".join(f"{store.segments[each]:020X}" for each in range(store.length))
        return Complete(data, store.holder or 0)


def code_in(mc: int) -> int:
    return mc >> SEGMENT_BITS - 4
