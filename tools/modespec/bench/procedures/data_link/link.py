"""Both ends of the data link: interrogations at a lawful rate, and the unit's wired interface."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from modespec.bench.checks import Check, Text
from modespec.bench.frames import Expected, Heard, Interrogation
from modespec.bench.station import CLEAR_OF_SQUITTER_NS, SECOND_NS, SLOT_NS, Station
from modespec.units.interface import InconclusiveError

FORMATS = (4, 5, 20, 21)  # those that carry PC, RR, DI and SD
READ_OUT = 16  # as RR, the least that draws a long reply
BROADCAST_CODES = (4, 5, 6, 7)
# Just inside and just outside the 17 to 19 s of a B-timer.
STILL_RUNS_NS, HAS_ENDED_NS = 16_900_000_000, 19_100_000_000
TIME_TO_COMPARE_S = 4.1  # a unit has 4 s to notice that its capability report has changed
ACAS_SHOWS_S = 1.1  # and 1 s to take in what ACAS supplies
LONG_GAP_NS = 62_600_000  # every unit gives 16 long replies a second, and takes 16 updates

_MOST_BROADCASTS = 4
_ADVISORY, _NO_ADVISORY = "30800200000000", "30000000000000"
_ADVISORY_LINGERS_S = 20.1


def reply_format(uplink_format: int, rr: int) -> int:
    """The table of DO-181D 2.2.17.1.4."""
    return (20 if rr >= READ_OUT else 4) + uplink_format % 2


def digits(message: int) -> str:
    return f"{message:014X}"


class Link:
    def __init__(self, bench: Station, antenna: str | None = None) -> None:
        self.bench, self.antenna = bench, antenna
        self.is_enhanced, self.has_acas = bench.config["level"] == 5, bench.config["acas"] != "none"
        self.acas_in_dr = 0  # what an RA adds to DR
        self._last_long_ns = 0

    def expect(
        self, check: Check, asked: Interrogation, expected: Expected, context: Text = ""
    ) -> Heard | None:
        bench, is_long = self.bench, (expected.number or 0) >= READ_OUT
        at_ns = self._turn_for_a_long_reply() if is_long else None
        if bench.can_lose_replies or not expected.replies:
            heard = check.expect(asked, expected, context, at_ns=at_ns, antenna=self.antenna)
        else:
            # Looking out for a squitter takes a request of its own, and one is seldom in the way.
            replies = bench.ask(asked, at_ns=at_ns, antenna=self.antenna, dodge=False)
            if not replies and self._met_a_squitter():
                replies = bench.ask(asked, antenna=self.antenna)
            heard = replies[0] if check.judge(asked, expected, replies, context) else None
        if is_long:
            self._last_long_ns = bench.sent_ns
        return heard

    def ask(self, asked: Interrogation) -> Heard | None:
        """Unjudged, and paced as if the reply were long."""
        replies = self.bench.ask(asked, at_ns=self._turn_for_a_long_reply(), antenna=self.antenna)
        self._last_long_ns = self.bench.sent_ns
        return replies[0] if replies and replies[0].frame else None

    def request_for(self, register: int, uplink_format: int = 4, iis: int = 0) -> Interrogation:
        first, second = divmod(register, 16)
        return self.bench.uf(uplink_format, RR=READ_OUT + first, DI=7, IIS=iis, RRS=second)

    def load(self, register: int, content: int) -> None:
        self.bench.op("register", number=f"{register:02X}", data=digits(content))

    def queue(self, content: int, site: int = 0, linked: Sequence[int] = ()) -> None:
        more = {"linked": [digits(each) for each in linked]} if linked else {}
        self.bench.op("comm_b", data=digits(content), site=site, **more)

    def wait_out_broadcasts(self) -> None:
        """A unit may broadcast its first capability report, and must broadcast a changed one."""
        self.bench.wait(TIME_TO_COMPARE_S)
        codes = set()
        for _ in range(_MOST_BROADCASTS):
            heard = self.ask(self.bench.uf(4))
            if not (heard and heard.frame and heard.frame.fields.get("DR") in BROADCAST_CODES):
                return
            codes.add(heard["DR"] % 2)
            self.bench.wait_until(self.bench.now_ns + HAS_ENDED_NS)
        if len(codes) == 1:  # a true series of broadcasts would have changed its number
            ends = self.bench.check("A broadcast ends", "BRD-003 BRD-004", "waits")
            ends.that(False, f"one number was announced at {_MOST_BROADCASTS} looks, 19.1 s apart")
        raise InconclusiveError("the unit never stops announcing Comm-B broadcasts")

    def start_afresh(self, registers: Mapping[int, int] | None = None) -> None:
        """The unit then announces nothing, but for an RA that was asked for."""
        self.bench.restart()
        if self.has_acas:
            self.bench.set(acas_ri=3)
        for register, content in (registers or {}).items():
            self.load(register, content)
        self.wait_out_broadcasts()
        was_active, self.acas_in_dr = bool(self.acas_in_dr), 0
        self.advise(active=was_active)

    def advise(self, *, active: bool) -> None:
        """Without ACAS there can be no RA."""
        if self.has_acas and active != bool(self.acas_in_dr):
            self.acas_in_dr = 2 * active
            self.bench.op("advisory", data=_ADVISORY if active else _NO_ADVISORY, active=active)
            self.bench.wait(ACAS_SHOWS_S if active else _ADVISORY_LINGERS_S)

    def on_schedule(self, offsets_ns: Iterable[int]) -> Iterator[int]:
        """Times to send at, after a quiet second. If a squitter delays one, the rest slip too."""
        zero_ns = self.bench.now_ns + SECOND_NS
        for offset_ns in offsets_ns:
            yield zero_ns + offset_ns
            zero_ns = max(zero_ns, self.bench.sent_ns - offset_ns)

    def _met_a_squitter(self) -> bool:
        bench = self.bench
        return any(s.end_ns + CLEAR_OF_SQUITTER_NS > bench.sent_ns for s in bench.squitters[-1:])

    def _turn_for_a_long_reply(self) -> int:
        if self._last_long_ns > self.bench.sent_ns:  # the clock has started again
            self._last_long_ns = 0
        return max(self.bench.sent_ns + SLOT_NS, self._last_long_ns + LONG_GAP_NS)


def on_each_channel(bench: Station, title: str, test: Callable[[Link], None]) -> None:
    """As one step, and with diversity as a second one on the top antenna."""
    with bench.step(title):
        test(Link(bench))
    if bench.config["diversity"]:
        with bench.step(f"{title}, top antenna"):
            test(Link(bench, "top"))
