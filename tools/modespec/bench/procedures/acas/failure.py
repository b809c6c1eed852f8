"""Procedure 33: ACAS, or the link to it, fails while it is being reported."""

from typing import Any

from modespec.bench.procedures.acas import capability
from modespec.bench.procedures.acas.partner import (
    DO185A,
    DO185B,
    XA,
    Partner,
    acas_procedure,
    with_each_acas,
)
from modespec.bench.procedures.acas.reports import FIRST, NOTHING, READ_REPORT, Report, poll_times_s
from modespec.bench.station import SECOND_NS, Station

_FAILURES: dict[str, dict[str, Any]] = {
    "ACAS supplies RI=0": {"acas_ri": 0},
    "ACAS reports a failure": {"acas_failed": True},
    "the interface fails": {"acas_link": "down"},
}
_FAILS_AT_S, _SECONDS = 5, 30


def _during_an_advisory(acas: Partner, failure: str) -> None:
    bench, report = acas.bench, Report(has_old_forms=False)
    check = acas.check(f"The RA ends, and is held, when {failure}", "RAR-013 RAR-016")
    start_ns = bench.now_ns
    acas.advise(FIRST, is_active=True)
    report.take(FIRST, start_ns / SECOND_NS)
    for second in poll_times_s(_SECONDS, _FAILS_AT_S):
        bench.wait_until(start_ns + round(second * SECOND_NS))
        expected = report.reply(bench.now_ns / SECOND_NS)
        acas.expect(check, bench.uf(4, RR=READ_REPORT), expected, f"{second} s in")
        if second < _FAILS_AT_S:
            acas.advise(FIRST, is_active=True)
        elif second == _FAILS_AT_S:
            bench.set(**_FAILURES[failure])
            report.take(NOTHING, bench.now_ns / SECOND_NS)


def _failures(acas: Partner) -> None:
    bench = acas.bench
    for failure in _FAILURES:
        _during_an_advisory(acas, failure)
        acas.start()
    before = acas.check("Capability bits before the interface fails", "ACS-010 ACS-011")
    after = acas.check("Capability bits afterwards", "ACS-012 ACI-015")
    case, start_ns = capability.CASES[acas.declared][1], bench.now_ns
    capability.supply(acas, *case)
    for second in range(1, _SECONDS + 1):
        check, bits = (before, case.bits) if second <= _FAILS_AT_S else (after, 0)
        capability.read_bits(acas, check, bits, at_ns=start_ns + second * SECOND_NS)
        if second == _FAILS_AT_S:
            bench.set(acas_link="down")


@acas_procedure(33, "ACAS failure", applies='acas in ("do185a", "do185b", "acas-xa")')
def acas_failure(bench: Station) -> None:
    """When ACAS or its interface fails during an advisory, the report must be held for 18 s with
    RAT=1. A failed interface must clear the ACAS bits of the capability report."""
    bench.record.note("RI=0 is a failure whatever SL is, and DI is not 7.", "INT-ACI-005")
    bench.record.note("Bits 69 to 72 are those of each kind of ACAS.", "INT-ACS-004")
    with_each_acas(bench, _failures, kinds=(DO185A, DO185B, XA))
