"""Supplies and reads downlink ELMs, and expects of each reply what the rules say."""

from dataclasses import dataclass
from functools import cache
from random import Random

from modespec.bench.frames import Allowed, Expected, Heard, Interrogation, df
from modespec.bench.procedures.elm.commands import DOWNLINK, Command
from modespec.bench.procedures.elm.downlink_rules import DownlinkRules, Message, Queue
from modespec.bench.procedures.elm.link import SEGMENT_BITS, Link
from modespec.bench.procedures.elm.timer import RENEWAL_NS
from modespec.bench.procedures.elm.uplink_rules import REQUEST
from modespec.bench.station import SECOND_NS, Station
from modespec.units.interface import InconclusiveError, UnitFailedError

SET_UP = "Replies while a state is set up"
CAN_SEND = {4: 4, 5: 16}  # segments each second, by level

_TEXTS = 5
_FIRST_BROADCAST_S, _MOST_BROADCASTS_S = 4, 60


@dataclass(frozen=True, slots=True)
class Segments(Expected):
    """One DF24 for each, in any order."""

    contents: tuple[tuple[int, int], ...] = ()  # ND and MD, by ND

    def is_met_by(self, replies: list[Heard], asked: Interrogation | None, address: int) -> bool:
        frames = [each.frame for each in replies]
        heard = [
            (each.fields["ND"], each.fields["MD"])
            for each in frames
            if each and each.format == "DF24" and each.overlay == address and not each.fields["KE"]
        ]
        return len(heard) == len(replies) and tuple(sorted(heard)) == self.contents

    def __str__(self) -> str:
        return ", ".join(f"DF24(KE=0 ND={nd} MD=0x{md:06X})" for nd, md in self.contents)


def first(count: int) -> int:
    """The SRS that asks for so many segments."""
    return 0xFFFF0000 >> count & 0xFFFF


class DownlinkLink(Link):
    def __init__(self, bench: Station, level: int, antenna: str | None = None) -> None:
        bench.require_wiring()
        super().__init__(bench, level, antenna)
        self.longest = max(_longest_declared(bench), CAN_SEND[level])
        self._texts = 0
        self.declare(SET_UP, "DLM-001")

    def restart(self) -> None:
        super().restart()
        bench = self.bench
        is_do181 = bench.config["edition"] != "annex10"
        self.rules = DownlinkRules(is_enhanced=self.is_enhanced, reading_assigns=is_do181)
        self._supply_ns = self._requested_ns = 0
        bench.wait(_FIRST_BROADCAST_S)
        # A unit may broadcast its first capability report, which hides an ELM's DR code.
        for _ in range(_MOST_BROADCASTS_S):
            if not any(
                each.frame and each.frame.fields.get("DR") for each in self.send(bench.uf(4))
            ):
                return
            bench.wait(1)
        raise InconclusiveError("the unit never stops announcing something else in DR")

    def seen_by(self, code: int) -> Queue:
        return self.rules.seen_by(code, self.bench.now_ns)

    def text(self, length: int, site: int = 0) -> Message:
        """Unlike the few before it, and unlike any for another site."""
        self._texts += 1
        return Message(_text(site, self._texts % _TEXTS)[:length], site)

    def supply(self, message: Message, *, is_paced: bool = True) -> None:
        bench = self.bench
        if is_paced and self._supply_ns > bench.now_ns:
            bench.now_ns = self._supply_ns
        segments = [f"{each:020X}" for each in message.segments]
        bench.op("comm_d", segments=segments, site=message.site)
        self._supply_ns = bench.now_ns + len(segments) * SECOND_NS // CAN_SEND[self.level]
        self.rules.queue_for(message.site).add(message)

    def cancel(self, queue: Queue) -> None:
        while queue.messages:
            segments, site = queue.messages[0]
            self.bench.op("cancel_comm_d", first_segment=f"{segments[0]:020X}", site=site)
            queue.drop_the_first()

    def command(self, check: str, command: Command) -> None:
        bench = self.bench
        waiting = len(self.rules.queues[0].messages)
        queue = self.rules.command(command, bench.now_ns)
        expected = self._reply(command, queue)
        # Only Annex 10 has a Level 4 unit announce the next message in this very reply.
        has_moved_up = 0 < len(queue.messages) < waiting and not self.is_enhanced
        is_free = has_moved_up and not bench.applies("DLM-024")
        self.ask(
            check, command.interrogation(bench), df(command.reply_format) if is_free else expected
        )
        if is_free:
            bench.wait(1)

    def reserve(self, code: int) -> None:
        self.command(SET_UP, Command(code, DOWNLINK.reservations[0], DOWNLINK.rss))

    def close_out(self, check: str, code: int) -> None:
        self.command(check, Command(code, pc=DOWNLINK.cancel_pc, di=0))

    def probe(self, check: str, code: int) -> None:
        self.command(check, Command(code, rss=DOWNLINK.rss))

    def renew(self) -> None:
        """Keeps the timer clear of its end."""
        shared = self.rules.queues[0]
        if shared.is_timed and self.bench.now_ns - shared.since_ns > RENEWAL_NS:
            self.reserve(shared.holder or 0)

    def request(self, check: str, code: int, srs: int, at_ns: int | None = None) -> None:
        """Without `at_ns`, once a second at most."""
        bench = self.bench
        at_ns = self.after(1, self._requested_ns) if at_ns is None else at_ns
        segments = self.rules.request(code, max(at_ns, bench.now_ns))
        contents = tuple(
            (nd, segments[nd] if nd < len(segments) else 0)
            for nd in range(16)
            if srs & 0x8000 >> nd
        )
        asked = bench.uf(24, RC=REQUEST, SRS=srs, IIS=code)
        self.ask(check, asked, Segments(24, replies=len(contents), contents=contents), at_ns)
        self._requested_ns = bench.sent_ns

    def _reply(self, command: Command, queue: Queue) -> Expected:
        assigned = self.rules.queues[0].holder
        is_asked = command.rss == DOWNLINK.rss
        if command.sender is None:
            return _announcement(command.reply_format, queue.dr, range(16), range(4))
        if queue.holder is not None:
            return _announcement(command.reply_format, queue.dr, queue.holder, DOWNLINK.rss)
        # At Level 5 it is open whether others are told who has the undirected message.
        iis = (0, assigned) if assigned else 0
        ids = (0, DOWNLINK.rss) if is_asked or assigned is not None else 0
        return _announcement(command.reply_format, queue.dr, iis, ids)


def _longest_declared(bench: Station) -> int:
    statuses = [each for each in bench.op("status") if each["kind"] == "status"]
    longest = statuses[0].get("downlink_elm_segments") if statuses else None
    if type(longest) is not int or not 0 <= longest <= 16:
        raise UnitFailedError("The unit's `status` needs a `downlink_elm_segments` of 0 to 16.")
    return longest


@cache
def _announcement(number: int, dr: int, iis: Allowed, ids: Allowed) -> Expected:
    return df(number, DR=dr, IIS=iis, IDS=ids)


@cache
def _text(site: int, turn: int) -> tuple[int, ...]:
    random = Random(16 * turn + site)
    return tuple(random.getrandbits(SEGMENT_BITS) for _ in range(16))
