"""The bench as the ACAS that is wired to the transponder."""

from collections.abc import Callable, Mapping
from typing import Any

from modespec.bench.checks import Check, Text
from modespec.bench.frames import Expected, Heard, Interrogation
from modespec.bench.procedure import MOPS, Procedure, procedure
from modespec.bench.station import Station
from modespec.units.interface import Emission

TSO, DO185A, DO185B, XA = KINDS = ("tso-c119a", "do185a", "do185b", "acas-xa")
TAKE_IN_S = 1  # for whatever ACAS supplies

LONG_SLOT_NS = 63_000_000  # 16 long replies a second


class Partner:
    """The unit is on and has taken in that ACAS gives vertical RAs, unless `start` says other."""

    def __init__(self, bench: Station, built: str, declared: str, antenna: str | None) -> None:
        self.bench, self.built, self.declared, self.antenna = bench, built, declared, antenna
        self.has_old_forms = TSO in (built, declared)
        self.is_do181 = bench.config["edition"] != "annex10"
        self.start()

    def start(self, *, inputs: Mapping[str, Any] | None = None, **config: Any) -> None:
        self.bench.require_wiring()
        self.bench.restart(acas=self.built, **config)
        self.supply(acas_version=self.declared, **{"acas_ri": 3} if inputs is None else inputs)

    def supply(self, **inputs: Any) -> None:
        self.bench.set(**inputs)
        self.bench.wait(TAKE_IN_S)

    def advise(self, report: int, *, is_active: bool) -> None:
        self.bench.op("advisory", data=f"{report:014X}", active=is_active)

    def check(self, name: str, requirements: str, of: str = "interrogations") -> Check:
        """With an ACAS of another kind than its own, the unit shows that it works with both."""
        is_mixed = self.built != self.declared
        return self.bench.check(name, requirements + " ACI-005" * is_mixed, of)

    def ask(self, asked: Interrogation, at_ns: int | None = None) -> list[Heard]:
        return self.bench.ask(asked, at_ns=self._time(at_ns), antenna=self.antenna)

    def expect(
        self,
        check: Check,
        asked: Interrogation,
        expected: Expected,
        context: Text = "",
        at_ns: int | None = None,
    ) -> Heard | None:
        return check.expect(asked, expected, context, at_ns=self._time(at_ns), antenna=self.antenna)

    def received(self, kind: str = "acas", within_s: float = TAKE_IN_S) -> list[Emission]:
        """What ACAS has been given since the last look."""
        self.bench.wait(within_s)
        items = [each for each in self.bench.passed_on if each["kind"] == kind]
        self.bench.passed_on.clear()
        return items

    def expect_messages(
        self, check: Check, kind: str, messages: list[int], within_s: float = TAKE_IN_S
    ) -> None:
        """Just these, in this order."""
        given = [
            (each["message"], int(each["data"], 16)) for each in self.received("acas", within_s)
        ]
        for place, message in enumerate(messages):
            if not check.that(
                given[place : place + 1] == [(kind, message)],
                f"message {place + 1} for ACAS should be {message:014X}, and is "
                + (f"{given[place][1]:014X}" if place < len(given) else "missing"),
            ):
                return  # all that follow are out of place too
        if surplus := given[len(messages) :]:
            check.that(False, f"ACAS was given {surplus[0][1]:014X}, which was not due")
        elif not messages:
            check.that(True, "")

    def _time(self, at_ns: int | None) -> int:
        return self.bench.sent_ns + LONG_SLOT_NS if at_ns is None else at_ns


def pairings(bench: Station) -> list[tuple[str, str]]:
    """The kind that the unit is built for, and the kind that its ACAS declares. Its own first.

    Only DO-181 has a transponder work with a kind other than its own.
    """
    own = bench.config["acas"]
    others = [each for each in KINDS if each != own and bench.can_configure("acas")]
    found = [(each, each) for each in (own, *others)]
    if bench.config["edition"] != "annex10":
        tcas = KINDS[:-1]
        found += [(built, each) for built, _ in found for each in tcas if each != built in tcas]
    return found


def with_each_acas(
    bench: Station, test: Callable[[Partner], None], *, kinds: tuple[str, ...] = KINDS
) -> None:
    """And then on the top antenna, with the unit's own kind."""
    runs: list[tuple[str, str, str | None]] = [
        (built, declared, None)
        for built, declared in pairings(bench)
        if built in kinds and declared in kinds
    ]
    if bench.reduced:
        runs = [each for each in runs if each == runs[0] or each[:2] == (runs[0][0], TSO)]
    else:
        runs.append((runs[0][0], runs[0][1], "top"))
    for built, declared, antenna in runs:
        with bench.step(f"Built for {built}, with {declared}{', top antenna' if antenna else ''}"):
            test(Partner(bench, built, declared, antenna))


def acas_procedure(
    number: int, title: str, **declared: Any
) -> Callable[[Callable[[Station], None]], Procedure]:
    usual = {
        "sets": (MOPS,),
        "sources": (f"tcas-paper 2.5.4.{number}", f"do181d 2.5.4.{number}"),
        "applies": 'acas != "none"',
        "unit": {"acas": DO185B},
        "connections": "the ACAS interface",
    }
    return procedure(f"MOPS-{number}", title, **usual | declared)
