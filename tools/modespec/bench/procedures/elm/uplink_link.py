"""Sends uplink ELMs, and expects of each reply and delivery what the rules say."""

from collections.abc import Sequence
from functools import cache
from random import Random

from modespec.bench.frames import SILENCE, Expected, df
from modespec.bench.procedures.elm.commands import UPLINK, Command
from modespec.bench.procedures.elm.link import SEGMENT_BITS, Link
from modespec.bench.procedures.elm.timer import RENEWAL_NS
from modespec.bench.procedures.elm.uplink_rules import (
    FINAL,
    INITIAL,
    INTERMEDIATE,
    Complete,
    Store,
    UplinkRules,
    code_in,
)
from modespec.bench.station import SECOND_NS, Station

SET_UP = "Replies while a state is set up"
LONGEST = 16

_TEXTS = 3  # for each segment, so that one left over from an earlier message shows
_LATEST_DELIVERY_S = 4


class UplinkLink(Link):
    def __init__(self, bench: Station, level: int, antenna: str | None = None) -> None:
        super().__init__(bench, level, antenna)
        self.period_s = 1 if self.is_enhanced else 4  # for four messages
        self.delays_s: list[float] = []
        self._messages = 0
        self.declare(SET_UP, "ULM-001 ULM-002 ULM-005 ULM-009 ULM-011")
        delivered = "ULM-012 ULM-013 ULM-015 ENU-002"
        self.content = self.declare("Messages at the interface", delivered, "messages")
        self._site = self.declare("The site reported with each", "ELI-006", "messages")

    def restart(self) -> None:
        super().restart()
        self.rules = UplinkRules(is_enhanced=self.is_enhanced)
        self.due: list[tuple[Complete, int]] = []
        self._completed_ns = -SECOND_NS

    def store(self, code: int) -> Store:
        return self.rules.store(code, self.bench.now_ns)

    def command(self, check: str, command: Command) -> None:
        store = self.rules.command(command, self.bench.now_ns)
        self.ask(check, command.interrogation(self.bench), self._reply(command, store))

    def reserve(self, code: int) -> None:
        self.command(SET_UP, Command(code, UPLINK.reservations[0], UPLINK.rss))

    def close_out(self, code: int) -> None:
        self.command(SET_UP, Command(code, UPLINK.closeouts[0], UPLINK.rss))

    def renew(self) -> None:
        """Keeps each running timer clear of its end."""
        since_ns = self.bench.now_ns - RENEWAL_NS
        for store in self.rules.stores:
            if store.since_ns < since_ns and store.holder is not None:
                self.reserve(store.holder)

    def text(self, code: int, nc: int) -> int:
        return _text(code, nc, self._messages % _TEXTS)

    def segment(self, check: str, rc: int, nc: int, mc: int, at_ns: int | None = None) -> None:
        """Without `at_ns`, it completes no more messages than the interface must take."""
        bench, code = self.bench, code_in(mc)
        if at_ns is None and rc != INITIAL and self.store(code).missing == 1:
            at_ns = self.after(self.period_s / 4, self._completed_ns)
        if at_ns is not None and at_ns > bench.now_ns + SECOND_NS // 10:
            bench.wait_until(at_ns)
        self._messages += rc == INITIAL
        complete = self.rules.segment(rc, nc, mc, bench.now_ns)
        expected = SILENCE
        if rc == FINAL:
            expected = _acknowledgement(self.store(code).tas, code if self.is_enhanced else 0)
        self.ask(check, bench.uf(24, RC=rc, NC=nc, MC=mc), expected, at_ns)
        if complete:
            self._completed_ns = bench.sent_ns
            self.due.append((complete, bench.sent_ns))

    def message(
        self, check: str, segments: Sequence[int], burst: tuple[int, int] | None = None
    ) -> None:
        """The last segment goes first. A burst has a time to start, and a gap between segments."""
        last, at_ns = len(segments) - 1, burst[0] if burst else None
        for place, nc in enumerate((last, *range(last))):
            rc = INITIAL if not place else FINAL if place == last else INTERMEDIATE
            self.segment(check, rc, nc, segments[nc], at_ns)
            at_ns = self.bench.sent_ns + burst[1] if burst else None

    def probe(self, tas_check: str, holder_check: str | None, code: int) -> None:
        """A final segment that must not be kept reads TAS. It would be, in a setup left open."""
        nc = LONGEST - 1 if self.store(code).missing else 0
        mc, bench = _text(code, nc, _TEXTS), self.bench
        expected = _acknowledgement(self.store(code).tas, code if self.is_enhanced else 0)
        self.ask(tas_check, bench.uf(24, RC=FINAL, NC=nc, MC=mc), expected)
        if holder_check:
            self.command(holder_check, Command(code, rss=UPLINK.rss))

    def collect(self) -> None:
        """Judges what has come out of the interface."""
        for item in self.bench.passed_on:
            if item["kind"] != "elm":
                continue
            data = item["data"].upper()
            due = next((each for each in self.due if each[0].data == data), None)
            self.content.that(due is not None, f"it delivered {data}, which was not due")
            if due:
                self.due.remove(due)
                self.delays_s.append((item["t"] - due[1]) / SECOND_NS)
                if self.bench.applies("ELI-006"):
                    site = item.get("site")
                    said = f"site {site} was reported for {due[0].site}"
                    self._site.that(site == due[0].site, said)
        self.bench.passed_on.clear()

    def finish(self, seconds: float = _LATEST_DELIVERY_S) -> None:
        """By then every complete message must be out."""
        self.bench.require_wiring()
        self.bench.wait(seconds)
        self.collect()
        for complete, _ in self.due:
            self.content.that(False, f"it never delivered {complete.data}")
        self.due.clear()

    def _reply(self, command: Command, store: Store) -> Expected:
        number = command.reply_format
        if command.rss != UPLINK.rss:
            return df(number, UM=0)
        if store.is_requested:
            return df(number, IIS=store.holder or 0, IDS=UPLINK.rss)
        # At Level 5 it is open what a code that has made no request is shown.
        holders = {each.holder or 0 for each in self.rules.stores}
        return df(number, IIS=holders | {0}, IDS=(0, UPLINK.rss))


@cache
def _text(code: int, nc: int, turn: int) -> int:
    return code << SEGMENT_BITS - 4 | Random(16 * turn + nc).getrandbits(SEGMENT_BITS - 4)


@cache
def _acknowledgement(tas: int, code: int) -> Expected:
    return df(24, KE=1, ND=0, TAS=tas, MD=tas << 56 | code << 52)
