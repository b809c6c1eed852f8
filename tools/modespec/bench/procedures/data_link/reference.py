"""What a unit must do with air-initiated messages, written from the clauses and not from model/.

`Standard` is DO-181D 2.2.17.1.12.4 and 2.2.17.2.3, and `Enhanced` is 2.2.17.5.1.
"""

from typing import NamedTuple, Self

from modespec.bench.procedures.data_link.commands import Command

UNDIRECTED = 0  # the queue of II=0, and below Level 5 the only one
FIRST_LINKED_REGISTER = 0x02

_COMM_B_IDS = 1


class Message(NamedTuple):
    segments: tuple[int, ...]
    is_directed: bool = False
    holder: int = 0  # the stored IIS. Unless it is 0, the B-timer runs (G)
    is_read: bool = False  # the T-register (F)


class Standard:
    """A queue with a message is the B-register (E), and one with two has the next waiting (I)."""

    def __init__(self) -> None:
        self.queues: list[tuple[Message, ...]] = [()] * 16
        self.timer_starts = 0
        self.readouts = 0  # of undirected messages, and only those that allow a closeout

    def copy(self) -> Self:
        twin = type(self)()
        twin.queues = self.queues[:]
        twin.timer_starts, twin.readouts = self.timer_starts, self.readouts
        return twin

    @property
    def timed_holder(self) -> int:
        """The site whose reservation will lapse, or 0."""
        queue = self.queues[UNDIRECTED]
        return queue[0].holder if queue and not queue[0].is_directed else 0

    def add(self, segments: tuple[int, ...], site: int = 0) -> None:
        self.queues[self._queue_of(site)] += (Message(segments, site != 0, site),)

    def cancel(self, content: int) -> None:
        self.queues = [tuple(m for m in queue if m.segments[0] != content) for queue in self.queues]

    def lapse(self) -> None:
        first, *rest = self.queues[UNDIRECTED]
        self.queues[UNDIRECTED] = (Message(first.segments), *rest)

    def offered_to(self, iis: int) -> Message | None:
        queue = self._queue_seen_by(iis)
        return None if queue is None else self.queues[queue][0]

    def obey(self, command: Command) -> None:
        """PC comes before SD, and both before the read-out."""
        if command.cancels:
            self._close_out(command.iis, needs_reservation=False)
        if command.releases:
            self._close_out(command.iis, needs_reservation=True)
        if command.register == 0:
            self._read_out(command)

    def um(self, command: Command) -> int | tuple[int, int]:
        """2.2.17.2.1.2, with the two freedoms of INT-UM-001 and INT-UM-002."""
        message = self.offered_to(command.iis)
        if not (message and message.holder):
            return (0, _COMM_B_IDS) if command.asks_status else 0
        report = message.holder << 2 | _COMM_B_IDS
        return report if command.has_iis else (0, report)

    def mb(self, command: Command) -> int | None:
        """None for a register that this protocol does not fill."""
        if command.register != 0:
            return None
        message = self.offered_to(command.iis)
        return message.segments[0] if message else 0

    def _close_out(self, iis: int, *, needs_reservation: bool) -> None:
        if (queue := self._queue_seen_by(iis)) is None:
            return
        message = self.queues[queue][0]
        is_entitled = iis == message.holder if message.holder else not needs_reservation
        if is_entitled and message.is_read:
            self.queues[queue] = self.queues[queue][1:]

    def _read_out(self, command: Command) -> None:
        if (queue := self._queue_seen_by(command.iis)) is None:
            return
        segments, is_directed, holder, _ = self.queues[queue][0]
        if holder not in (0, command.iis):
            return
        if command.iis and not is_directed and self._starts_timer(command, holder):
            holder = command.iis
            self.timer_starts += 1
        self.readouts += not is_directed
        self.queues[queue] = (Message(segments, is_directed, holder, True), *self.queues[queue][1:])

    def _starts_timer(self, command: Command, holder: int) -> bool:
        return command.reserves

    def _queue_of(self, site: int) -> int:
        return UNDIRECTED

    def _queue_seen_by(self, iis: int) -> int | None:
        return UNDIRECTED if self.queues[UNDIRECTED] else None


class Enhanced(Standard):
    """Each II code has its own queue, and any read-out with an IIS reserves."""

    def mb(self, command: Command) -> int | None:
        """Registers 02 to 04 go with the message that the asker holds."""
        message = self.offered_to(command.iis)
        if message and message.holder == command.iis and command.register:
            linked = dict(enumerate(message.segments[1:], FIRST_LINKED_REGISTER))
            return linked.get(command.register)
        return super().mb(command)

    def _starts_timer(self, command: Command, holder: int) -> bool:
        return command.reserves or not holder

    def _queue_of(self, site: int) -> int:
        return site

    def _queue_seen_by(self, iis: int) -> int | None:
        undirected = self.queues[UNDIRECTED]
        if undirected and undirected[0].holder == iis:
            return UNDIRECTED
        if iis and self.queues[iis]:
            return iis
        return UNDIRECTED if undirected and not undirected[0].holder else None
