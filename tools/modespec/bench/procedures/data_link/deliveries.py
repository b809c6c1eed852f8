"""Compares what the unit puts out on its uplink interface with what it was sent."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

from modespec.bench.frames import ALL_ONES, SILENCE, Heard, Interrogation, df
from modespec.bench.procedures.data_link.link import FORMATS, Link, reply_format
from modespec.bench.results import Table
from modespec.bench.station import SECOND_NS
from modespec.units.interface import Emission

# Each is a start in ms, a count and a rate. Together they meet every limit of DO-181D 2.2.13.3.1 c.
ONE_SECOND = (
    (0, 4, 2500),
    (80, 4, 2500),
    (160, 8, 320),
    (320, 8, 320),
    (480, 8, 320),
    (640, 18, 180),
)
TWO_SECONDS = (*ONE_SECOND, *((1000 + start, count, rate) for start, count, rate in ONE_SECOND))
TIME_TO_DELIVER_S = 2

_LINES_SHOWN = 20


def burst_offsets_ns(bursts: Iterable[tuple[int, int, int]]) -> Iterator[int]:
    for start_ms, count, rate_hz in bursts:
        yield from (start_ms * 1_000_000 + number * SECOND_NS // rate_hz for number in range(count))


def content_of(frame: str) -> str:
    """All but AP, which the interface may leave out."""
    return frame[: 22 if int(frame[0], 16) >= 8 else 8].upper()


@dataclass(frozen=True)
class Sent:
    content: str
    t: int
    is_broadcast: bool
    reply: Heard | None


class Deliveries:
    """No two interrogations of one sequence may have the same content."""

    def __init__(self, link: Link, requirements: str) -> None:
        self._link, self._bench, check = link, link.bench, link.bench.check
        self._short = check("UF4 and UF5 are answered", "ACC-001")
        self._long = check("An addressed Comm-A is answered", "CMA-002 CMA-004")
        self._silent = check("A broadcast is not answered", "CMA-010")
        self._intact = check("It reaches the data link intact", requirements)
        self._in_order = check("Each comes once, in the order sent", requirements, "deliveries")
        self._marked = check("Broadcasts are marked, and no others", "CMA-012", "deliveries")
        self._early = check("It is passed on before the reply", "DLI-009", "deliveries")
        self.sent: list[Sent] = []
        self._unanswered: set[str] = set()
        self._bench.wait(TIME_TO_DELIVER_S)
        self._bench.passed_on.clear()

    def send(self, asked: Interrogation, *, is_broadcast: bool = False, at_ns: int = 0) -> None:
        """At the normal rate, unless at a given time."""
        number = reply_format(asked.number or 0, asked.fields.get("RR", 0))
        expected, link = SILENCE if is_broadcast else df(number), self._link
        addressed = self._long if asked.number in (20, 21) else self._short
        check = self._silent if is_broadcast else addressed
        if at_ns:
            heard = check.expect(asked, expected, at_ns=at_ns, antenna=link.antenna)
        else:
            heard = link.expect(check, asked, expected)
        self._note(asked, heard, is_broadcast=is_broadcast)

    def offer(self, asked: Interrogation, at_ns: int | None = None) -> bool:
        """The unit may refuse it. If it replies, it owes the content."""
        replies = self._bench.ask(asked, at_ns=at_ns, antenna=self._link.antenna)
        if replies:
            self._note(asked, replies[0], is_broadcast=False)
        else:
            self._unanswered.add(content_of(asked.frame or ""))
        return bool(replies)

    def delivered(self) -> list[Emission]:
        """UF0, UF11 and UF16 may appear or not. One that was asked again may appear again."""
        items = [
            item
            for item in self._bench.passed_on
            if item["kind"] == "uplink" and int(item["frame"][:2], 16) >> 3 in FORMATS
        ]
        if self._bench.can_lose_replies:  # then an offer that drew no reply may have been taken
            items = [item for item in items if content_of(item["frame"]) not in self._unanswered]
            return [next(same) for _, same in groupby(items, lambda i: content_of(i["frame"]))]
        return items

    def judge(self) -> None:
        bench = self._bench
        bench.wait(TIME_TO_DELIVER_S)
        delivered = self.delivered()
        by_content = {content_of(item["frame"]): item for item in delivered}
        for sent in self.sent:
            item = by_content.get(sent.content)
            if (
                not self._intact.that(item is not None, f"{sent.content} did not appear")
                or not item
            ):
                continue
            if bench.applies("CMA-012"):
                is_right = bool(item.get("broadcast")) == sent.is_broadcast
                self._marked.that(is_right, f"{sent.content} has the wrong mark")
            if sent.reply and bench.applies("DLI-009"):
                self._early.that(item["t"] < sent.reply.t, f"{sent.content} came too late")
        places = {sent.content: place for place, sent in enumerate(self.sent)}
        contents = [content_of(item["frame"]) for item in delivered]
        for before, content in pairwise(["", *contents]):
            said = "is out of turn" if content in places else "appeared, and was not acknowledged"
            self._in_order.that(
                places.get(content, -1) > places.get(before, -1), f"{content} {said}"
            )

    def table(self, title: str) -> Table:
        rows = []
        for sent, item in zip(self.sent[:_LINES_SHOWN], self.delivered(), strict=False):
            got = content_of(item["frame"])
            times = [f"{t / SECOND_NS:.6f}" for t in (sent.t, item["t"])]
            rows.append(
                [times[0], sent.content, times[1], got, "OK" if got == sent.content else "differs"]
            )
        return Table(title, ["Sent (s)", "Bits 1 to 88", "Put out (s)", "Output", "Result"], rows)

    def _note(self, asked: Interrogation, reply: Heard | None, *, is_broadcast: bool) -> None:
        content = content_of(asked.frame or "")
        self.sent.append(Sent(content, self._bench.sent_ns, is_broadcast, reply))


def address_for(*, is_broadcast: bool) -> int | None:
    return ALL_ONES if is_broadcast else None
