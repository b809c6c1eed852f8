"""Procedure 30: the sensitivity level, on its way to ACAS and back."""

from modespec.bench.frames import df
from modespec.bench.procedures.acas.messages import ending_at
from modespec.bench.procedures.acas.partner import (
    TAKE_IN_S,
    Partner,
    acas_procedure,
    with_each_acas,
)
from modespec.bench.station import Station

_COMMAND = 0x05  # ADS
_SL_DELAY_S = 0.25


def _command(slc: int, ads: int = _COMMAND) -> int:
    return ending_at(40, ads) | ending_at(44, slc)


def _levels(acas: Partner) -> None:
    bench = acas.bench
    shown = acas.check("SL and RI in DF0 and DF16", "ACS-001 ACS-002 ACS-003 ACS-004")
    passed = acas.check("IIS and SLC reach ACAS", "ACI-006 ACI-007", "commands")

    def report(level: int) -> None:
        bench.set(acas_sl=level)
        bench.wait(_SL_DELAY_S if bench.applies("ACS-003") else TAKE_IN_S)
        for number in (0, 16):
            for rl in (0, 1):
                acas.expect(shown, bench.uf(number, RL=rl), df(16 * rl, SL=level, RI=3))

    def given() -> list[tuple[int, int]]:
        return [(each["iis"], each["slc"]) for each in acas.received("acas_sensitivity")]

    report(6)
    answered = bench.check("The command is answered", "CMA-004")
    for number, iis, slc in ((20, 1, 4), (21, 15, 5)):
        for di in (1, 7):
            acas.expect(
                answered, bench.uf(number, DI=di, IIS=iis, MA=_command(slc)), df(number - 16)
            )
            seen = given()
            passed.that(seen == [(iis, slc)], f"for IIS={iis} SLC={slc}, ACAS was given {seen}")
    report(4)
    if acas.is_do181:
        withheld = acas.check("Another TMS or ADS is no command", "ACI-006", "commands")
        near = [(1 << bit, _COMMAND) for bit in range(4)]
        for tms, ads in near + [(0, _COMMAND ^ 1 << bit) for bit in range(8)]:
            acas.expect(answered, bench.uf(20, DI=1, IIS=1, TMS=tms, MA=_command(4, ads)), df(4))
            withheld.that(not given(), f"ACAS was given a command with TMS={tms} ADS={ads:02X}")


@acas_procedure(30, "ACAS sensitivity level", sources=("do181d 2.5.4.30",))
def sensitivity_level(bench: Station) -> None:
    """The level and capability that ACAS supplies must show in DF0 and DF16. A sensitivity level
    command in UF20 or UF21 must reach ACAS with its sender's code."""
    bench.record.note("A command has DI=1 or 7, since no other has a TMS.", "INT-ACI-001")
    with_each_acas(bench, _levels)
