"""Procedure 31: the RA report, during an advisory and for 18 s after it."""

from collections.abc import Mapping
from dataclasses import dataclass

from modespec.bench.frames import Expected, df
from modespec.bench.procedures.acas.messages import EMPTY_REPORT, RAT, advisory, up_to
from modespec.bench.procedures.acas.partner import (
    TAKE_IN_S,
    Partner,
    acas_procedure,
    with_each_acas,
)
from modespec.bench.station import SECOND_NS, Station

ANNOUNCED = (2, 3, 6, 7)  # DR
NOT_ANNOUNCED = frozenset(range(32)) - set(ANNOUNCED)
FORMATS = (4, 5, 20, 21)
READ_REPORT = 19  # RR

NOTHING = advisory()
FIRST = advisory(0b10000000000000, 0b1000, tti=1, tid=0xAAAAAA << 2)
WITH_POSITION = advisory(0b10000000000000, tti=2, tid=0b0101010101010_1010101_010101)
SECOND = advisory(0b00000100000000, 0b0100, tti=1, tid=0x555555 << 2)
THIRD = advisory(0b01000000000000, tti=1, tid=0x555555 << 2)
# By the second at which ACAS supplies them, after SECOND.
SEQUENCE = {
    0: NOTHING,
    5: FIRST,
    10: THIRD,
    15: NOTHING,
    20: advisory(rac=0b0100),
    25: THIRD,
    30: NOTHING,
}

_HELD_S, _GONE_S = 16.9, 19.1


def is_advisory(supplied: int) -> bool:
    return up_to(54, supplied) != EMPTY_REPORT


@dataclass
class Report:
    """What register 30 must hold, from the TCAS paper's 2.2.22.1.2.1."""

    has_old_forms: bool
    supplied: int = NOTHING
    latest: int | None = None
    ended_s: float | None = None

    def take(self, supplied: int, now_s: float) -> None:
        if is_advisory(supplied):
            self.latest = up_to(58, supplied) if self.has_old_forms else supplied
            self.ended_s = None
        elif is_advisory(self.supplied):
            self.ended_s = now_s
        self.supplied = supplied

    def reply(self, now_s: float, number: int = 20) -> Expected:
        if self.latest is not None:
            if self.ended_s is None:
                return df(number, DR=ANNOUNCED, MB=self.latest)
            held = self.latest | (0 if self.has_old_forms else RAT)
            if now_s - self.ended_s < 16.95:
                return df(number, DR=ANNOUNCED, MB=held)
            if now_s - self.ended_s < 19.05:
                return df(number, MB=(held, 0, EMPTY_REPORT))
        if self.supplied != NOTHING:  # nothing says what a RAC alone puts there
            return df(number, DR=NOT_ANNOUNCED)
        return df(number, DR=NOT_ANNOUNCED, MB=(0, EMPTY_REPORT))


def poll_times_s(seconds: int, ended_s: float) -> list[float]:
    """Each second, and at both edges of the hold."""
    return sorted([*range(1, seconds + 1), ended_s + _HELD_S, ended_s + _GONE_S])


class _Reader:
    def __init__(self, acas: Partner) -> None:
        self._acas, self._bench, self._report = acas, acas.bench, Report(acas.has_old_forms)
        old = acas.has_old_forms
        form, onset = ("RAR-005", "RAR-008") if old else ("RAR-006 RAR-007", "RAR-009")
        self._idle = acas.check("No announcement without an RA", f"RAR-015 {onset}")
        self._active = acas.check("An RA in DR and MB", f"RAR-001 RAR-002 RAR-004 {form}")
        hold = "RAR-011 RAR-012 RAR-015" + " RAR-013" * (not old)
        self.hold = acas.check("The report is held for 17 to 19 s", hold)
        self.replaced = acas.check("A new RA replaces the held one", f"RAR-010 RAR-014 {onset}")

    def supply(self, supplied: int) -> None:
        self._acas.advise(supplied, is_active=is_advisory(supplied))
        self._report.take(supplied, self._bench.now_ns / SECOND_NS)

    def read_in_each_format(self, supplied: int | None) -> None:
        acas, bench = self._acas, self._bench
        if supplied is not None:
            self.supply(supplied)
            bench.wait(TAKE_IN_S)
        is_active = is_advisory(supplied or NOTHING)
        check, dr = (self._active, ANNOUNCED) if is_active else (self._idle, NOT_ANNOUNCED)
        for number in FORMATS:
            acas.expect(check, bench.uf(number), df(number % 16, DR=dr))
        for number in FORMATS:
            expected = self._report.reply(bench.now_ns / SECOND_NS, 16 + number % 16)
            acas.expect(check, bench.uf(number, RR=READ_REPORT), expected)

    def follow(self, changes: Mapping[int, int], seconds: int) -> None:
        """A change comes just after the poll of its second."""
        bench, start_ns = self._bench, self._bench.now_ns
        was_active = is_advisory(self._report.supplied)
        check = self.replaced if len(changes) > 1 else self.hold if was_active else self._idle
        self.supply(changes[0])
        for second in poll_times_s(seconds, max(changes)):
            bench.wait_until(start_ns + round(second * SECOND_NS))
            expected = self._report.reply(bench.now_ns / SECOND_NS)
            self._acas.expect(check, bench.uf(4, RR=READ_REPORT), expected, f"{second} s in")
            if second in changes:
                self.supply(changes[int(second)])


def _reports(acas: Partner) -> None:
    reader = _Reader(acas)
    reader.read_in_each_format(None)
    for supplied in (FIRST, WITH_POSITION, advisory(rac=0b1000)):
        reader.read_in_each_format(supplied)
        reader.follow({0: NOTHING}, 20)
    reader.read_in_each_format(SECOND)
    reader.follow(SEQUENCE, 60)


@acas_procedure(31, "RA report")
def ra_report(bench: Station) -> None:
    """Each advisory must be announced in DR, be read from register 30 in the form that suits the
    ACAS, and be held for 18 s after its end unless another begins. A complement alone is none."""
    bench.record.note("A TSO-C119A report has no RAT, so that line is not followed.", "INT-RAR-003")
    with_each_acas(bench, _reports)
