"""Procedure 32: what ACAS can do, as told to the ground and to other aircraft."""

from typing import NamedTuple

from modespec.bench.checks import Check
from modespec.bench.frames import df
from modespec.bench.procedures.acas.messages import ending_at
from modespec.bench.procedures.acas.partner import (
    DO185A,
    DO185B,
    TSO,
    XA,
    Partner,
    acas_procedure,
    with_each_acas,
)
from modespec.bench.station import Station

READ_CAPABILITY = 17  # RR


def operating(bits_69_to_72: int, bits_43_to_46: int = 0) -> int:
    return ending_at(48, 1) | ending_at(72, bits_69_to_72) | ending_at(46, bits_43_to_46)


class Case(NamedTuple):
    ri: int
    bits: int


CASES = {
    TSO: [Case(2, operating(0b0000)), Case(3, operating(0b0100)), Case(4, operating(0b1000))],
    DO185A: [Case(2, operating(0b0010)), Case(3, operating(0b0110)), Case(4, operating(0b1010))],
    DO185B: [
        Case(2, operating(0b0001)),
        Case(3, operating(0b0101)),
        Case(3, operating(0b1101)),
        Case(4, operating(0b0101)),
    ],
    XA: [
        Case(2, operating(0b1011, 1)),
        Case(3, operating(0b1111, 1)),
        Case(3, operating(0b0111, 1)),
    ],
}

_HEADER = ending_at(40, 0x10)


def supply(acas: Partner, ri: int, bits: int) -> None:
    acas.supply(acas_ri=ri, acas_capability=f"{_HEADER | bits:014X}")


def read_bits(
    acas: Partner, check: Check, bits: int, number: int = 4, at_ns: int | None = None
) -> None:
    fields = {"DI": 7, "RRS": 0} if number >= 20 else {}
    asked = acas.bench.uf(number, RR=READ_CAPABILITY, **fields)
    mask = ending_at(40, 0xFF) | operating(0b1111, 0b1111 if acas.built == XA else 0)
    acas.expect(check, asked, df(16 + number % 16, MB=_Masked(mask, _HEADER | bits)), at_ns=at_ns)


class _Masked(frozenset[int]):
    """Any value with these bits. In words it is the one whose other bits are zero."""

    mask: int

    def __new__(cls, mask: int, value: int) -> "_Masked":
        made = super().__new__(cls, (value,))
        made.mask = mask
        return made

    def __contains__(self, value: object) -> bool:
        return isinstance(value, int) and super().__contains__(value & self.mask)


def _capability(acas: Partner) -> None:
    bench, old = acas.bench, acas.has_old_forms

    def read(checks: tuple[Check, Check], ri: int, bits: int) -> None:
        acas.expect(checks[0], bench.uf(0), df(0, RI=ri))
        for number in (4, 5, 20, 21):
            read_bits(acas, checks[1], bits, number)

    def checks(when: str, in_df0: str, old_bits: str, bits: str) -> tuple[Check, Check]:
        shown = acas.check(f"Capability bits {when}", old_bits if old else bits)
        return acas.check(f"RI {when}", in_df0), shown

    acas.start(inputs={"acas_link": "down"})
    read(checks("with the interface down", "ACS-006", "ACS-009", "ACS-012"), 0, 0)
    acas.supply(acas_link="up", acas_version=acas.declared)
    working = checks("of a working ACAS", "ACS-004 ACS-005", "ACS-009", "ACS-010 ACS-011")
    for case in CASES[TSO if old else acas.declared]:
        # In the old form the unit works the bits out, and must not copy these.
        supply(acas, case.ri, operating(0b1111) if old else case.bits)
        read(working, *case)
    # Under Annex 10 it may pass on any RI, and whatever bits come with it.
    clears = old or bench.applies("ACS-013")
    cleared = "ACS-013" if clears else "ACS-010 ACS-011"
    idle = checks("for any other RI", "ACS-006 ACS-007", "ACS-009", cleared)
    for ri in (0, 1, *range(5, 16)) if acas.is_do181 else (0,):
        supply(acas, ri, operating(0b1111) if clears else 0)
        read(idle, 0, 0)


@acas_procedure(32, "ACAS capability")
def acas_capability(bench: Station) -> None:
    """For each RI that ACAS can supply, and with its interface down, RI in DF0 and the ACAS bits
    of the data link capability report must be those of its kind."""
    note = bench.record.note
    note("DO-185B's third case is run with RI=3 and with RI=4, each shown as given.", "INT-ACS-003")
    note("Bits 70 and 71 must be 0 while the interface is down.", "INT-ACS-005")
    if bench.config["edition"] == "annex10":
        note("RI of 1 and of 5 to 15 is left out: Annex 10 lets it pass.", "INT-ACS-002")
    with_each_acas(bench, _capability)
