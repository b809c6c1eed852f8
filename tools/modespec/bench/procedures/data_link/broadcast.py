"""Procedure 21A: Comm-B broadcasts."""

from collections.abc import Callable
from functools import partial
from itertools import count, cycle

from modespec.bench.checks import Check
from modespec.bench.frames import df
from modespec.bench.procedure import MOPS, procedure
from modespec.bench.procedures.data_link.commands import CLOSE, MULTISITE, RELEASE, RESERVE
from modespec.bench.procedures.data_link.contents import AIS_BITS
from modespec.bench.procedures.data_link.link import (
    HAS_ENDED_NS,
    READ_OUT,
    STILL_RUNS_NS,
    Link,
    digits,
    on_each_channel,
)
from modespec.bench.procedures.data_link.timing import Duration, record_durations, timed
from modespec.bench.procedures.data_link.transactions import AstrayError
from modespec.bench.station import Station

_DESTINATION = 5
# More than the timer's tolerance, so the order of expiry is certain, and no two looks coincide.
_STAGGER_NS = 3_000_000_000


@procedure(
    "MOPS-21A",
    "Comm-B broadcast",
    sets=(MOPS,),
    sources=("do181d 2.5.4.21A",),
    applies="level >= 2",
    unit={"acas": "do185b"},
    cost=0.5,
)
def comm_b_broadcast(bench: Station) -> None:
    """Times broadcasts that run freely, wait for an air-initiated message, or are interrupted by
    one. Each must be on offer for 17 to 19 s, and the numbers must alternate. At Level 5 this must
    hold for each of the 16 II codes by itself."""
    bench.record.note("The first broadcast may have either number.", "INT-BRD-003")
    on_each_channel(bench, "Broadcasts and air-initiated messages", _every_case)


def _every_case(link: Link) -> None:
    broadcasts = _Broadcasts(link)
    link.start_afresh()
    for has_advisory in (False, True) if link.has_acas else (False,):
        link.advise(active=has_advisory)
        # A round has five broadcasts, so in the second each case gets the other number.
        for site in (0, _DESTINATION):
            broadcasts.attempt(partial(broadcasts.round, site))
    if link.is_enhanced:
        broadcasts.attempt(broadcasts.for_each_code)
    record_durations(link.bench, "Broadcast", "BRD-003 BRD-005", broadcasts.unbroken)
    record_durations(link.bench, "Resumed broadcast", "BRD-009", broadcasts.resumed)


class _Broadcasts:
    def __init__(self, link: Link) -> None:
        self._link, self._bench, check = link, link.bench, link.bench.check
        self._offered = check("It is offered, under the other number", "BRD-001 BRD-002 BRD-004")
        self._gone = check("It is gone afterwards", "BRD-003 CMB-009")
        self._yields = check("An air-initiated message goes first", "BRD-006 BRD-007")
        self._returns = check("It follows the closeout, unchanged", "BRD-006 BRD-008")
        self._waits = check("The next one waits its turn", "BRD-010")
        self._polled = check("Each request is answered while it is timed", "CMB-001")
        self._apart = check("Each II code has its own time", "ENB-015 ENB-016 ENB-017")
        self.unbroken: list[Duration] = []
        self.resumed: list[Duration] = []
        self._code: int | None = None  # 4 or 5, for the current broadcast or else the next
        self._identifiers = count(0x80)

    def attempt(self, sequence: Callable[[], None]) -> None:
        try:
            sequence()
        except AstrayError:
            self._link.start_afresh()
            self._code = None

    def round(self, site: int) -> None:
        """The messages are directed to the site, unless that is 0, and it does the asking."""
        bench = self._bench
        first, started_ns = self._raise(), bench.now_ns
        self._expect_offer(self._offered, site, first)
        self.unbroken.append(self._time(site, first, started_ns))
        self._expect_nothing(self._gone, site)

        message, held_back = self._queue(site), self._raise()
        bench.wait_until(bench.now_ns + HAS_ENDED_NS)
        self._fetch(site, message)
        self._expect_offer(self._returns, site, held_back, PC=CLOSE)
        self.unbroken.append(self._time(site, held_back, bench.sent_ns))

        interrupted = self._raise()
        self._expect_offer(self._offered, site, interrupted)
        bench.wait(10)
        message = self._queue(site)
        self._fetch(site, message)
        bench.wait(10)
        self._fetch(site, message)
        self._expect_offer(self._returns, site, interrupted, PC=CLOSE)
        self.resumed.append(self._time(site, interrupted, bench.sent_ns))

        current, started_ns = self._raise(), bench.now_ns
        bench.wait(1)
        following = self._raise()
        self._expect_offer(self._waits, site, current)
        self.unbroken.append(self._time(site, current, started_ns))
        self._expect_offer(self._waits, site, following)
        self._wait_out(site)

    def for_each_code(self) -> None:
        """All 16 are interrupted, and resume in turn. II=0 is first, as its message is for all."""
        bench, check = self._bench, self._apart
        current, following = self._raise(), self._raise()
        bench.wait(5)
        messages = {site: self._queue(site) for site in range(1, 16)}
        self._expect_offer(check, 0, current)
        messages[0] = self._queue(0)
        zero_ns, resumed_ns = bench.now_ns, {}
        waits = (0, STILL_RUNS_NS, HAS_ENDED_NS)
        events = [(site * _STAGGER_NS + wait, site, wait) for site in range(16) for wait in waits]
        for after_ns, site, wait_ns in sorted(events):
            if not wait_ns:
                bench.wait_until(zero_ns + after_ns)
                self._fetch(site, messages[site])
                self._expect_offer(check, site, current, PC=CLOSE)
                resumed_ns[site] = bench.sent_ns
                continue
            bench.wait_until(resumed_ns[site] + wait_ns)
            if wait_ns == STILL_RUNS_NS:
                self._expect_offer(check, site, current)
            elif site < 15:
                self._expect_nothing(check, site)
        self._change_number()
        for site in range(16):
            self._expect_offer(check, site, following)
        self._wait_out(0)

    def _content(self) -> int:
        return next(self._identifiers) % 256 << AIS_BITS | self._bench.random.getrandbits(AIS_BITS)

    def _raise(self) -> int:
        self._bench.op("comm_b_broadcast", data=digits(content := self._content()))
        return content

    def _queue(self, site: int) -> int:
        self._link.queue(content := self._content(), site)
        return content

    def _fetch(self, site: int, message: int) -> None:
        expected = df(20, DR=1 + self._link.acas_in_dr, MB=message)
        self._link.expect(self._yields, self._bench.uf(4, RR=READ_OUT, IIS=site), expected)

    def _expect_offer(self, check: Check, site: int, content: int, **fields: int) -> None:
        link = self._link
        asked = self._bench.uf(5, to=None, RR=READ_OUT, IIS=site, **fields)
        if not (heard := link.expect(check, asked, df(21, DR=self._dr_codes(), MB=content))):
            raise AstrayError
        self._code = heard["DR"] - link.acas_in_dr

    def _expect_nothing(self, check: Check, site: int) -> None:
        asked = self._bench.uf(4, RR=READ_OUT, IIS=site)
        self._link.expect(check, asked, df(20, DR=self._link.acas_in_dr, MB=0))

    def _time(self, site: int, content: int, started_ns: int) -> Duration:
        """It is read with closeouts and reservation requests, which must not affect it."""
        link, uf = self._link, self._bench.uf
        ways = [uf(4, RR=READ_OUT, IIS=site, PC=pc) for pc in (0, CLOSE)]
        ways += [uf(20, RR=READ_OUT, DI=MULTISITE, IIS=site, MBS=m) for m in (RESERVE, RELEASE)]
        asked = cycle(ways)
        offer = df(20, DR=self._dr_codes(), MB=content)

        def is_on_offer() -> bool:
            heard = link.expect(self._polled, next(asked), df(20))
            return heard is None or offer.matches(heard, None, self._bench.address)

        duration = timed(self._bench, started_ns, is_on_offer)
        self._bench.wait_until(started_ns + HAS_ENDED_NS)  # at Level 5, for the other codes too
        self._change_number()
        return duration

    def _wait_out(self, site: int) -> None:
        self._bench.wait_until(self._bench.now_ns + HAS_ENDED_NS)
        self._expect_nothing(self._gone, site)
        self._change_number()

    def _dr_codes(self) -> list[int]:
        return [code + self._link.acas_in_dr for code in ([self._code] if self._code else [4, 5])]

    def _change_number(self) -> None:
        self._code = self._code and self._code ^ 1
