"""Procedure 39: another aircraft reads the transponder's registers."""

from collections.abc import Sequence

from modespec.bench.checks import Check
from modespec.bench.frames import Expected, Heard, Interrogation, df
from modespec.bench.procedure import Parameter
from modespec.bench.procedures.acas.partner import LONG_SLOT_NS, acas_procedure
from modespec.bench.procedures.acas.reports import FIRST
from modespec.bench.station import Station

_REGISTERS = range(1, 256)
# The transponder fills these, or adds to them, or gives them another use.
_ITS_OWN = frozenset((*range(0x02, 0x0B), 0x0F, 0x10, *range(0x17, 0x21), 0x30, 0x61, 0x62, 0x65))
_NOT_LOADED = frozenset((0x02, 0x03, 0x04, 0x0F, 0x10, *range(0x17, 0x21), 0x30))
_MESSAGE = "8123456789ABCD"
_AT_ONCE = 85  # registers that can be read in both ways before a timer of 17 s ends
_SITE = 5
_WAITING, _BROADCAST = (1, 3), (4, 5, 6, 7)  # DR
_POLL_S, _MOST_POLLS = 5, 30


def _content(register: int) -> int:
    return int.from_bytes(bytes((register + 37 * place) % 256 for place in range(7)))


class _Reader:
    def __init__(self, bench: Station, antenna: str | None) -> None:
        self.bench, self._antenna = bench, antenna

    def expect(self, check: Check, asked: Interrogation, expected: Expected) -> Heard | None:
        at_ns = self.bench.sent_ns + LONG_SLOT_NS
        return check.expect(asked, expected, at_ns=at_ns, antenna=self._antenna)

    def compare(self, check: Check, register: int) -> None:
        """With MB. A register that changes meanwhile must match MB before or after."""
        bench, (high, low) = self.bench, divmod(register, 16)
        from_ground, across = (
            bench.uf(4, RR=16 + high, DI=7, RRS=low),
            bench.uf(0, RL=1, DS=register),
        )
        before, replies = self._mb(from_ground), self._ask(across)
        expected = df(16, MV=before)
        if not expected.is_met_by(replies, across, bench.address):
            replies = replies or self._ask(across)
            expected = df(16, MV=before | self._mb(from_ground))
        check.judge(across, expected, replies)

    def wait_out_broadcasts(self) -> None:
        """At Level 5, one that a message interrupts holds up the next."""
        for _ in range(_MOST_POLLS):
            self.bench.wait(_POLL_S)
            frames = [each.frame for each in self._ask(self.bench.uf(4)) if each.frame]
            if any(each.fields.get("DR") not in _BROADCAST for each in frames):
                return

    def _ask(self, asked: Interrogation) -> list[Heard]:
        return self.bench.ask(asked, at_ns=self.bench.sent_ns + LONG_SLOT_NS, antenna=self._antenna)

    def _mb(self, asked: Interrogation) -> set[int]:
        frames = [each.frame for each in self._ask(asked) if each.frame]
        return {each.fields["MB"] for each in frames if "MB" in each.fields}


def _registers(reader: _Reader, registers: Sequence[int]) -> None:
    bench = reader.bench
    bench.require_wiring()
    bench.set(flight_id="XLINK39")
    if bench.config["acas"] != "none":
        bench.set(acas_ri=3)
        bench.op("advisory", data=f"{FIRST:014X}", active=True)
        if bench.applies("ACI-008"):
            bench.op("acas_register", data=f"{_content(0x0F):014X}")
    bench.wait(1)
    loaded = bench.check("MV holds what was loaded", "XLK-001 XLK-009", "registers")
    own = bench.check("MV agrees with MB for the unit's own", "XLK-009", "registers")
    for register in registers:
        if register not in _NOT_LOADED:
            bench.op("register", number=f"{register:02X}", data=f"{_content(register):014X}")
            bench.wait(0.1)
        if register in _ITS_OWN:
            reader.compare(own, register)
        else:
            reader.expect(loaded, bench.uf(0, RL=1, DS=register), df(16, MV=_content(register)))


def _beside_comm_b(reader: _Reader, registers: Sequence[int]) -> None:
    bench = reader.bench
    bench.require_wiring()
    same = bench.check("MV agrees with MB in each state of Comm-B", "XLK-009", "registers")
    state = bench.check("The Comm-B message is undisturbed", "XLK-009 XLK-011")
    for at in range(0, len(registers), _AT_ONCE):

        def read(chosen: Sequence[int] = registers[at : at + _AT_ONCE]) -> None:
            for register in chosen:
                reader.compare(same, register)
            reader.expect(state, bench.uf(0, RL=1, DS=0), df(16, MV=0))

        reader.wait_out_broadcasts()
        bench.op("comm_b", data=_MESSAGE)
        read()
        reader.expect(state, bench.uf(4, PC=4), df(4, DR=_WAITING))
        reserve = bench.uf(4, RR=16, DI=1, IIS=_SITE, MBS=1, RSS=1)
        reader.expect(state, reserve, df(20, DR=_WAITING, MB=int(_MESSAGE, 16)))
        read()
        status = bench.uf(4, DI=1, IIS=_SITE, RSS=1)
        reader.expect(state, status, df(4, DR=_WAITING, IIS=_SITE, IDS=1))
        reader.expect(state, bench.uf(4, DI=1, IIS=_SITE, MBS=2), df(4))
        read()
        bench.op("comm_b_broadcast", data=_MESSAGE)
        bench.wait(1)
        reader.expect(state, bench.uf(4), df(4, DR=_BROADCAST))
        read()


@acas_procedure(
    39,
    "ACAS cross-link",
    applies="level >= 2 and cross_link",
    parameters={"register_step": Parameter("One register in so many is read", 1, 1, 32, reduced=7)},
    connections="the data link interface",
    cost=2,
)
def cross_link(bench: Station) -> None:
    """DF0 must show CC=1. Each register is given a content of its own, which UF0 with its number
    in DS must draw in MV, also while a Comm-B message waits, is reserved or is broadcast."""
    registers = _REGISTERS[:: bench["register_step"]]
    for antenna in (None, "top") if bench.config["diversity"] and not bench.reduced else (None,):
        reader, where = _Reader(bench, antenna), ", top antenna" if antenna else ""
        with bench.step(f"CC{where}"):
            check = bench.check("CC=1 in DF0", "XLK-002 XLK-008")
            for aq in (0, 1):
                for ds in (0, 0x40, 0xFF):
                    reader.expect(check, bench.uf(0, AQ=aq, DS=ds), df(0, CC=1))
        with bench.step(f"Registers{where}"):
            _registers(reader, registers)
        with bench.step(f"States of Comm-B{where}"):
            _beside_comm_b(reader, registers)
