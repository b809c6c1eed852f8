"""A check: many answers that are each right or wrong, under one name."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from modespec.bench.frames import Expected, Heard, Interrogation
from modespec.bench.record import NOT_OBLIGED
from modespec.bench.results import Listed, Result

if TYPE_CHECKING:
    from modespec.bench.station import Station

MOST_FAILURES_KEPT = 10
MOST_WRONG = 100
# DO-181D 2.5.3 has a test set ask again, and judge the share of replies that were missing.
_REINTERROGATIONS = 2

Text = str | Callable[[], str]  # a function, where making the text would slow a long test


class HopelessError(Exception):
    """So much is wrong that going on would only take time."""


class Check:
    """It is among the results from its first answer on."""

    def __init__(self, bench: "Station", name: str, requirements: str, of: str) -> None:
        self._bench, self._name, self._requirements, self._of = bench, name, requirements, of
        self._result: Result | None = None

    def that(self, holds: bool, otherwise: Text) -> bool:
        result = self._result or self._begin()
        result.samples += 1
        if holds:
            return True
        result.value = wrong = int(result.value or 0) + 1
        if result.detail != NOT_OBLIGED:
            result.outcome = "failed"
        if wrong <= MOST_FAILURES_KEPT:
            said = otherwise if isinstance(otherwise, str) else otherwise()
            result.failures.append(f"At {self._bench.now_ns / 1e9:.3f} s: {said}")
        if wrong >= MOST_WRONG and result.outcome == "failed":
            raise HopelessError(f"It stopped after {MOST_WRONG} wrong answers to one check.")
        return False

    def expect(
        self, asked: Interrogation, expected: Expected, context: Text = "", **how: Any
    ) -> Heard | None:
        """Ask, and judge. Gives the reply if it was right. `how` is as for `Station.ask`."""
        bench = self._bench
        replies = bench.ask(asked, **how)
        if expected.replies and bench.can_lose_replies:
            tally = bench.reply_tallies[expected.number is not None]
            for left in range(_REINTERROGATIONS, -1, -1):
                tally.trials += 1
                tally.hits += bool(replies)
                if replies or not left:
                    break
                replies = bench.ask(asked, antenna=how.get("antenna"))
        is_right = self.judge(asked, expected, replies, context)
        return replies[0] if is_right and replies else None

    def judge(
        self, asked: Interrogation, expected: Expected, replies: list[Heard], context: Text = ""
    ) -> bool:
        """For replies that the procedure has drawn by itself."""
        bench = self._bench
        correct = expected.is_met_by(replies, asked, bench.address)
        if bench.record.has_room_to_list(correct=correct):
            time_ns = replies[0].t if replies else bench.now_ns  # a train has no `sent_ns`
            listed = Listed(time_ns, asked.name, str(expected), _text(replies), correct)
            bench.record.list_exchange(listed)
        if correct:
            return self.that(True, "")
        about = context if isinstance(context, str) else context()
        said = f"{asked} should draw {expected}, and drew {_text(replies)}"
        return self.that(False, f"{about}: {said}" if about else said)

    def _begin(self) -> Result:
        self._result = result = self._bench.record.add(self._name, self._requirements, "passed")
        result.value, result.unit, result.high, result.uncertainty = 0, "wrong", 0, 0
        result.of = self._of
        return result


def _text(replies: list[Heard]) -> str:
    return ", ".join(map(str, replies)) or "no reply"
