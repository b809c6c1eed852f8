"""The bench as a ground station that moves ELMs: it keeps to the guaranteed rates."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeVar

from modespec.bench.checks import Check, Text
from modespec.bench.frames import Expected, Heard, Interrogation
from modespec.bench.station import SECOND_NS, SLOT_NS, Station

CODES = range(16)
ENHANCED_LEVEL = 5
LONG_SLOT_NS = 63_000_000  # 16 long replies a second
SEGMENT_BITS = 80

_REPEATS = 2


class Seen(NamedTuple):
    check: str
    asked: Interrogation
    expected: Expected
    replies: list[Heard]


class Link:
    """It notes what each interrogation draws, and `trial` judges that."""

    def __init__(self, bench: Station, level: int, antenna: str | None = None) -> None:
        self.bench, self.level, self.antenna = bench, level, antenna
        self.is_enhanced = level == ENHANCED_LEVEL
        self.is_thinned = bench.reduced or antenna is not None
        self._checks: dict[str, Check] = {}
        self._seen: list[Seen] = []
        self.restart()

    def restart(self) -> None:
        self.bench.restart(level=self.level)
        self._long_free_ns = 0

    def declare(self, name: str, requirements: str, of: str = "interrogations") -> Check:
        self._checks[name] = self.bench.check(name, requirements, of)
        return self._checks[name]

    def send(
        self,
        asked: Interrogation,
        *,
        is_long: bool = False,
        at_ns: int | None = None,
        draws_a_reply: bool = False,
    ) -> list[Heard]:
        """A caller that gives the time answers for the rate."""
        bench = self.bench
        if is_long and at_ns is None:
            at_ns = self.after(0, 0)
        ask = bench.ask_for_a_reply if draws_a_reply else bench.ask
        replies = ask(asked, at_ns=at_ns, antenna=self.antenna)
        if is_long:
            self._long_free_ns = bench.sent_ns + LONG_SLOT_NS
        return replies

    def ask(
        self, check: str, asked: Interrogation, expected: Expected, at_ns: int | None = None
    ) -> None:
        is_long = (expected.number or 0) >= 16
        replies = self.send(asked, is_long=is_long, at_ns=at_ns, draws_a_reply=expected.replies > 0)
        self._seen.append(Seen(check, asked, expected, replies))

    def after(self, seconds: float, since_ns: int) -> int:
        """The first time from then on at which any interrogation may be sent."""
        free_ns = max(self.bench.sent_ns + SLOT_NS, self._long_free_ns)
        return max(since_ns + round(seconds * SECOND_NS), free_ns)

    def trial(self, context: Text, run: Callable[[], object]) -> None:
        """`run` must set up the state that it needs, from whichever the unit is in.

        A lost segment draws no complaint and spoils all that follows. So over a radio, a trial
        that goes wrong counts as one lost interrogation, and is repeated from power-on.
        """
        bench, tally = self.bench, self.bench.reply_tallies[True]
        for left in range(_REPEATS if bench.can_lose_replies else 0, -1, -1):
            self._seen = []
            run()
            if not left or all(
                each.expected.is_met_by(each.replies, each.asked, bench.address)
                for each in self._seen
            ):
                break
            tally.trials += 1
            self.restart()
        if bench.can_lose_replies:
            tally.trials += len(self._seen)
            tally.hits += len(self._seen)
        verdicts = [
            self._checks[each.check].judge(each.asked, each.expected, each.replies, context)
            for each in self._seen
        ]
        if not all(verdicts):
            self.restart()  # or one wrong state would be blamed on many trials


Kind = TypeVar("Kind", bound=Link)


def run_parts(
    bench: Station,
    kind: type[Kind],
    parts: Mapping[str, Callable[[Kind], None]],
    *,
    enhanced_parts: Mapping[str, Callable[[Kind], None]] | None = None,
    both_protocols: bool = True,
) -> None:
    """At the unit's level, under the other protocol if its level can be set, and on top."""
    level = bench.config["level"]
    runs: list[tuple[int, str | None]] = [(level, None)]
    if both_protocols and bench.can_configure("level"):
        runs.append((4 if level == ENHANCED_LEVEL else ENHANCED_LEVEL, None))
    if bench.config["diversity"] and not bench.reduced:
        runs.append((level, "top"))
        bench.record.note("The top antenna is given a sample of what the bottom one is given.")
    for level, antenna in runs:
        more = enhanced_parts if level == ENHANCED_LEVEL else None
        for title, part in {**parts, **(more or {})}.items():
            with bench.step(f"Level {level}{', top antenna' if antenna else ''}: {title}"):
                part(kind(bench, level, antenna))
