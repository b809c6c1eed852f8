"""Who is offered which downlink ELM, from DO-181D 2.2.17.2.5, 2.2.17.4.1 and 2.2.17.5.3."""

from dataclasses import dataclass, field
from typing import NamedTuple

from modespec.bench.procedures.elm.commands import DOWNLINK, Command
from modespec.bench.procedures.elm.link import CODES
from modespec.bench.procedures.elm.timer import has_run_out


class Message(NamedTuple):
    segments: tuple[int, ...]
    site: int = 0  # 0 if it is not directed


@dataclass
class Queue:
    """Only its first message is on offer."""

    messages: list[Message] = field(default_factory=list)
    holder: int | None = None
    since_ns: int = 0
    is_read: bool = False

    @property
    def is_timed(self) -> bool:
        return self.holder is not None and not self.messages[0].site

    @property
    def dr(self) -> int:
        return 15 + len(self.messages[0].segments) if self.messages else 0

    def add(self, message: Message) -> None:
        self.messages.append(message)
        if len(self.messages) == 1:
            self._offer_the_first()

    def drop_the_first(self) -> None:
        del self.messages[0]
        self._offer_the_first()

    def _offer_the_first(self) -> None:
        self.is_read = False
        self.holder = self.messages[0].site or None if self.messages else None


class DownlinkRules:
    def __init__(self, *, is_enhanced: bool, reading_assigns: bool) -> None:
        self.is_enhanced, self._reading_assigns = is_enhanced, is_enhanced and reading_assigns
        self.queues = [Queue() for _ in (CODES if is_enhanced else range(1))]

    def queue_for(self, site: int) -> Queue:
        """Where the data link's messages for that destination go."""
        return self.queues[site if self.is_enhanced else 0]

    def seen_by(self, code: int, now_ns: int) -> Queue:
        shared = self.queues[0]
        if shared.is_timed and has_run_out(now_ns - shared.since_ns):
            shared.holder = None
            shared.is_read = shared.is_read and not self.is_enhanced
        if not self.is_enhanced or shared.holder == code:
            return shared
        if code and self.queues[code].messages:
            return self.queues[code]
        return shared if shared.holder is None else Queue()

    def command(self, command: Command, now_ns: int) -> Queue:
        """Gives what the sender sees afterwards."""
        sender = (command.sender or 0) if self.is_enhanced else command.sender
        queue = self.seen_by(sender or 0, now_ns)
        by_pc = DOWNLINK.cancels(command) and queue.holder in (None, sender)
        by_mes = DOWNLINK.closes(command) and sender == (queue.holder or 0)
        if queue.is_read and (by_pc or by_mes):
            queue.drop_the_first()
            queue = self.seen_by(sender or 0, now_ns)
        if DOWNLINK.reserves(command) and queue.messages and queue.holder in (None, sender):
            queue.holder, queue.since_ns = sender, now_ns
        return queue

    def request(self, code: int, now_ns: int) -> tuple[int, ...]:
        """For at least one segment. Gives all that the sender may have."""
        queue = self.seen_by(code, now_ns)
        if not queue.messages:
            return ()
        queue.is_read = True
        if self._reading_assigns and code:
            queue.holder = code
        if queue.holder:
            queue.since_ns = now_ns
        return queue.messages[0].segments
