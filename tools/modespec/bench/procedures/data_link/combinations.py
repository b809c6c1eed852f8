"""Tries patterns in a state, and finds out what state each one leaves.

A reply shows DR, UM and MB. Two things are hidden, and looking at either spoils the other: when the
B-timer will end, and whether the message counts as read. So each pattern is sent in two trials, of
which one ends by waiting for the timer and the other with a closeout.

Patterns that must change nothing share their trials, because no later one would undo the harm that
an earlier one did. If a shared trial fails, it is halved until the culprits are found.
"""

from collections.abc import Callable, Iterable, Sequence

from modespec.bench.checks import Check
from modespec.bench.procedures.data_link.commands import Command
from modespec.bench.procedures.data_link.link import HAS_ENDED_NS, STILL_RUNS_NS
from modespec.bench.procedures.data_link.reference import UNDIRECTED
from modespec.bench.procedures.data_link.states import Directed, State
from modespec.bench.procedures.data_link.transactions import AstrayError, Transactions

# From then on, a restarted timer outlasts any lawful one that was left alone.
_RESTART_SHOWS_NS = HAS_ENDED_NS - STILL_RUNS_NS
_LAST_PATTERN_NS = 15_500_000_000

_ANNOUNCING = "CMB-005 CMB-006 CMB-008 CMB-010 UM-001 UM-003 ENB-001"
_CLOSING = "CMB-011 CMB-012 CMB-014 CMB-015 MSB-007 ENB-008 ENB-013"
_TIMING = "MSB-004 MSB-005 MSB-010 MSB-011 MSB-012 ENB-006"
_REPLYING = (
    "CMB-001 CMB-009 CMA-005 GICB-004 RPL-012 MSB-001 MSB-002 MSB-003 MSB-006 MSB-008 MSB-013 "
    "UM-002 UM-005 ENB-003 ENB-004 ENB-005 ENB-007 ENB-009 ENB-010 ENB-011 ENB-014"
)


class Combinations:
    def __init__(self, unit: Transactions) -> None:
        self._unit, check = unit, unit.bench.check
        self._setting_up = check("Replies while a state is set up", f"{_ANNOUNCING} MSB-001")
        self._replies = check("DR, UM and MB after each pattern", f"{_ANNOUNCING} {_REPLYING}")
        self._shown = check("The state shown afterwards", f"{_ANNOUNCING} MSB-008 ENB-011")
        self._timer = check("The B-timer that is left", _TIMING)
        self._closeouts = check("The messages that are left, and which were read", _CLOSING)
        self._linked = check("Linked segments", "ENB-002")
        self._state = State("")
        self._directed: dict[int, Directed] = {}

    def run(
        self,
        verdicts: Check,
        states: Iterable[State],
        commands_for: Callable[[State], Sequence[Command]],
    ) -> None:
        """`verdicts` gets one answer for each combination."""
        self._unit.start_afresh()
        for number, state in enumerate(states):
            # DR=1 and DR=3 alternate, with a skip so that no kind of state always gets the same.
            self._unit.link.advise(active=(number + number // 4) % 2 == 1)
            self._try_state(verdicts, state, commands_for(state))

    def _try_state(self, verdicts: Check, state: State, commands: Sequence[Command]) -> None:
        unit = self._unit
        self._state, self._directed = state, {each.site: each for each in state.directed}
        unit.situation = state.name
        unit.bench.passed_on.clear()
        del unit.bench.squitters[:-1]
        shared, alone = self._sorted(commands)
        unit.bench.random.shuffle(shared)
        for command in alone:
            self._judge(verdicts, [command], is_shared=False)
        self._judge(verdicts, shared, is_shared=True)
        with unit.case(state.name):
            for site in self._directed:
                unit.read_linked(self._linked, site)
                self._clear_directed(site)

    def _sorted(self, commands: Sequence[Command]) -> tuple[list[Command], list[Command]]:
        """One that reads an undirected message again goes alone: it would mend a T-register."""
        state, start = self._state, type(self._unit.reference)()
        for _ in range(state.undirected):
            start.add((0,))
        if state.is_read:
            start.obey(self._unit.reservation(state.site))
        for site, messages, is_read in state.directed:
            for _ in range(messages):
                start.add((0,), site)
            if is_read:
                start.obey(self._unit.reservation(site))
        shared: list[Command] = []
        alone: list[Command] = []
        for command in commands:
            (after := start.copy()).obey(command)
            is_same = after.queues[UNDIRECTED] == start.queues[UNDIRECTED]
            (shared if is_same and after.readouts == start.readouts else alone).append(command)
        return shared, alone

    def _judge(self, verdicts: Check, commands: Sequence[Command], *, is_shared: bool) -> None:
        try:
            if self._state.undirected:
                self._trial(commands, self._end_by_waiting, is_shared=is_shared)
            self._trial(commands, self._end_by_closing, is_shared=is_shared)
        except AstrayError as error:
            if len(commands) == 1:
                sent = f"{commands[0].label} as {commands[0].asked}"
                verdicts.that(False, f"{self._state.name}, {sent}: {error}")
            self._unit.start_afresh()
            if len(commands) > 1:
                half = len(commands) // 2
                self._judge(verdicts, commands[:half], is_shared=True)
                self._judge(verdicts, commands[half:], is_shared=True)
        else:
            for _ in commands:
                verdicts.that(True, "")

    def _trial(
        self, commands: Sequence[Command], end: Callable[[], None], *, is_shared: bool
    ) -> None:
        unit, bench = self._unit, self._unit.bench
        is_timed = self._state.is_read and self._state.site != 0
        pause_ns = _RESTART_SHOWS_NS if is_timed and end == self._end_by_waiting else 0
        self._set_up(pause_ns)
        for command in commands:
            if is_timed and bench.now_ns > unit.started_ns + _LAST_PATTERN_NS:
                end()
                self._set_up(pause_ns)
            unit.send(self._replies, command)
            if is_shared and command.iis in self._directed:
                self._restore(self._directed[command.iis])
        end()

    def _set_up(self, pause_ns: int) -> None:
        unit, state = self._unit, self._state
        for directed in state.directed:
            self._restore(directed)
        for _ in range(state.undirected):
            unit.queue(segments=state.segments)
        if state.is_read and state.site:
            unit.reserve(self._setting_up, state.site)
        elif state.is_read:
            unit.read(self._setting_up, 0)
        if pause_ns:
            unit.bench.wait_until(unit.started_ns + pause_ns)

    def _restore(self, wanted: Directed) -> None:
        """A directed message has no timer, so what a pattern did to it can be seen at once."""
        unit, queue = self._unit, self._unit.reference.queues[wanted.site]
        if len(queue) == wanted.messages and queue[0].is_read == wanted.is_read:
            return
        self._clear_directed(wanted.site)
        for _ in range(wanted.messages):
            unit.queue(wanted.site, self._state.segments)
        if wanted.is_read:
            unit.read(self._setting_up, wanted.site)

    def _clear_directed(self, site: int) -> None:
        unit = self._unit
        while queue := unit.reference.queues[site]:
            unit.release(self._closeouts, site)
            if not queue[0].is_read:
                unit.read(self._closeouts, site)

    def _end_by_waiting(self) -> None:
        unit = self._unit
        holder = unit.reference.timed_holder
        self._look_around(holder)
        unit.read_linked(self._linked, holder)
        if holder:
            unit.bench.wait_until(unit.started_ns + STILL_RUNS_NS)
            unit.look(self._timer, holder)
            unit.bench.wait_until(unit.perhaps_restarted_ns + HAS_ENDED_NS)
            unit.reference.lapse()
            unit.look(self._timer, holder)
            unit.close_and_read(self._timer, holder)
        else:
            unit.read(self._shown, 0)
        self._clear_undirected()

    def _end_by_closing(self) -> None:
        """With no message left, a new one shows whether the T-register is clear."""
        if not self._state.undirected:
            self._look_around(0)
        if not self._unit.reference.queues[UNDIRECTED]:
            self._unit.queue()
        self._clear_undirected()

    def _look_around(self, holder: int) -> None:
        for iis in range(16) if self._unit.link.is_enhanced else (holder,):
            self._unit.look(self._shown, iis)

    def _clear_undirected(self) -> None:
        unit = self._unit
        while unit.reference.queues[UNDIRECTED]:
            unit.close_and_read(self._closeouts, unit.reference.timed_holder)
