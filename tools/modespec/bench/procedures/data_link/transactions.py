"""Works the unit and the reference in step, and judges every reply by the reference."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import cycle

from modespec.bench.checks import Check
from modespec.bench.frames import Expected, df
from modespec.bench.procedures.data_link.commands import (
    CLOSE,
    MULTISITE,
    RELEASE,
    RESERVE,
    Command,
    command_in,
)
from modespec.bench.procedures.data_link.contents import MB_BITS
from modespec.bench.procedures.data_link.link import READ_OUT, Link, digits
from modespec.bench.procedures.data_link.patterns import other_formats
from modespec.bench.procedures.data_link.reference import FIRST_LINKED_REGISTER, Enhanced, Standard

_CONTENTS = 251  # more than are ever queued at once, and few enough that replies recur
_REGISTERS = range(0x40, 0x100, 0x10)  # those that RR alone can name, and the unit does not build
_INSERT_AFTER = 99


class AstrayError(Exception):
    """A reply was wrong, so the unit's state is no longer known."""


class Transactions:
    def __init__(
        self, link: Link, *, inserted: Check | None = None, loads_registers: bool = False
    ) -> None:
        """With `inserted`, one interrogation in a hundred has a format outside the protocol."""
        self.link, self.bench, self._inserted = link, link.bench, inserted
        self.situation = ""  # begins the text of a failure
        self.reference: Standard = Standard()
        # The B-timer surely started at the first, and may have restarted at the second.
        self.started_ns = self.perhaps_restarted_ns = 0
        contents = [self.bench.random.getrandbits(MB_BITS) for _ in range(_CONTENTS)]
        self._registers = {register: contents.pop() for register in _REGISTERS if loads_registers}
        self._contents, self._others = cycle(contents), cycle(other_formats(self.bench))
        self._until_insert, self._label = _INSERT_AFTER, ""
        self.command = lru_cache(None)(self._command)

    def start_afresh(self) -> None:
        """This comes before any use."""
        self.link.start_afresh(self._registers)
        self.reference = Enhanced() if self.link.is_enhanced else Standard()

    @contextmanager
    def case(self, situation: str) -> Iterator[None]:
        """It ends at its first wrong reply, and the next one then finds the unit idle."""
        self.situation = situation
        try:
            yield
        except AstrayError:
            self.start_afresh()

    def queue(self, site: int = 0, segments: int = 1, content: int | None = None) -> int:
        """Gives the content of its first segment."""
        message = (content,) if content else tuple(self._unused_content() for _ in range(segments))
        self.link.queue(message[0], site, message[1:])
        self.reference.add(message, site)
        return message[0]

    def cancel(self, content: int, site: int = 0) -> None:
        self.bench.op("cancel_comm_b", data=digits(content), site=site)
        self.reference.cancel(content)

    def send(self, check: Check, command: Command) -> None:
        reference = self.reference
        starts, readouts = reference.timer_starts, reference.readouts
        reference.obey(command)
        dr = (reference.offered_to(command.iis) is not None) + self.link.acas_in_dr
        mb = self._registers.get(command.register or 0) or reference.mb(command)
        expected = _reply(command.reply, dr, reference.um(command), mb)
        self._label = command.label
        heard = self.link.expect(check, command.asked, expected, self._context)
        if not heard:
            raise AstrayError(f"{command.asked} did not draw {expected}")
        if mb is None and command.register:
            self._keeps_messages_to_itself(check, command, heard["MB"])
        if reference.timer_starts != starts:
            self.started_ns = self.perhaps_restarted_ns = self.bench.sent_ns
        elif reference.readouts != readouts and self.link.is_enhanced:
            self.perhaps_restarted_ns = self.bench.sent_ns
        self._until_insert -= 1
        if self._inserted and self._until_insert <= 0:
            self._insert(self._inserted, command.iis)

    def look(self, check: Check, iis: int, uplink_format: int = 4) -> None:
        """It shows DR and UM, and changes nothing."""
        self.send(check, self.command(uplink_format, IIS=iis))

    def read(self, check: Check, iis: int, uplink_format: int = 4) -> None:
        self.send(check, self.command(uplink_format, RR=READ_OUT, IIS=iis))

    def reservation(self, iis: int, uplink_format: int = 4) -> Command:
        return self.command(uplink_format, RR=READ_OUT, DI=MULTISITE, IIS=iis, MBS=RESERVE, RSS=1)

    def reserve(self, check: Check, iis: int, uplink_format: int = 4) -> None:
        self.send(check, self.reservation(iis, uplink_format))

    def release(self, check: Check, iis: int, uplink_format: int = 4) -> None:
        self.send(check, self.command(uplink_format, DI=MULTISITE, IIS=iis, MBS=RELEASE))

    def close_and_read(self, check: Check, iis: int) -> None:
        """MB then shows whether the message had been read, and what waited behind it."""
        self.send(check, self.command(4, PC=CLOSE, RR=READ_OUT, IIS=iis))

    def read_linked(self, check: Check, iis: int) -> None:
        message = self.reference.offered_to(iis)
        for number in range(len(message.segments) - 1 if message else 0):
            rrs = FIRST_LINKED_REGISTER + number
            self.send(check, self.command(4, RR=READ_OUT, DI=7, IIS=iis, RRS=rrs))

    def _command(self, uplink_format: int, **fields: int) -> Command:
        return command_in(self.bench.uf(uplink_format, to=None, **fields))

    def _unused_content(self) -> int:
        """A message may wait while all the others come round again."""
        queued = [message.segments for queue in self.reference.queues for message in queue]
        return next(each for each in self._contents if not any(each in s for s in queued))

    def _keeps_messages_to_itself(self, check: Check, command: Command, mb: int) -> None:
        if any(mb == each.segments[0] for queue in self.reference.queues for each in queue):
            said = f"{command.asked} drew the air-initiated message in place of a register"
            check.that(False, f"{self._context()}: {said}")
            raise AstrayError(said)

    def _insert(self, check: Check, iis: int) -> None:
        self._until_insert = _INSERT_AFTER + 1
        asked = next(self._others)
        self.link.ask(asked)
        self.send(check, command_in(self.bench.uf(4, IIS=iis), f"after {asked}"))

    def _context(self) -> str:
        return ", ".join(filter(None, (self.situation, self._label)))


@lru_cache(1 << 14)
def _reply(number: int, dr: int, um: int | tuple[int, int], mb: int | None) -> Expected:
    return df(number, DR=dr, UM=um) if mb is None else df(number, DR=dr, UM=um, MB=mb)
