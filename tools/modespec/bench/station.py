"""The test station that a procedure works: the clock, the unit's inputs, and frames."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from random import Random
from typing import TYPE_CHECKING, Any

from modespec.bench.checks import Check
from modespec.bench.frames import ALL_CALL, ALL_ONES, Frames, Heard, Interrogation
from modespec.bench.procedure import CODES_FOR_A_CABLE, full_code
from modespec.bench.record import Record
from modespec.inputs.project import Project
from modespec.units.instrument import Instrument
from modespec.units.interface import Emission, InconclusiveError, UnheardError, Unit

if TYPE_CHECKING:
    from modespec.bench.generator import Generator

SECOND_NS = 1_000_000_000
START_UP_NS = 2 * SECOND_NS  # what DO-181D 2.5.4.9 gives a unit
SLOT_NS = 20_000_000  # 50 a second, which every transponder must sustain
CLEAR_OF_SQUITTER_NS = 250_000  # twice the dead time that may follow a transmission

_MOST_TRIES = 20


@dataclass
class Tally:
    hits: int = 0
    trials: int = 0

    @property
    def percent(self) -> float:
        return 100 * self.hits / self.trials


@dataclass(frozen=True)
class Conditions:
    """All that is fixed for one run of one procedure."""

    project: Project
    frames: Frames
    instrument: Instrument
    set_name: str
    asked_config: Mapping[str, Any]  # what `power_on` is sent
    settle: Callable[[Mapping[str, Any]], Mapping[str, Any]]  # fills in a configuration's defaults
    obliges: Callable[[str, Mapping[str, Any]], bool]  # does a requirement apply to such a unit?
    configurable: Collection[str]
    settings: Mapping[str, Any] = field(default_factory=dict)
    parameters: Mapping[str, Any] = field(default_factory=dict)
    seed: int = 0
    share: tuple[int, int] = (0, 1)  # of the work: which, and of how many
    reduced: bool = False
    on_cable: bool = True
    has_samples: bool = False
    is_wired: bool = True  # or else a person sets the unit's inputs
    announce_step: Callable[[str], None] = lambda _: None
    has_one_port: bool = False  # the test set reaches only the bottom antenna
    inputs_early_ns: int = 0  # the most by which an input may act before its time
    ready_ns: Callable[[], int] | None = None  # the soonest that a real radio can send again


class Station:
    """Times are the unit's, in nanoseconds. The unit is on, and set, when a procedure begins."""

    def __init__(self, unit: Unit, conditions: Conditions) -> None:
        self.conditions, self._unit, self._frames = conditions, unit, conditions.frames
        self.set_name, self.reduced = conditions.set_name, conditions.reduced
        self.instrument, self.can_lose_replies = conditions.instrument, conditions.has_samples
        self.random = Random(conditions.seed)
        self.record = Record(self.applies)
        self.config = conditions.settle(conditions.asked_config)
        self.address = int(self.config["address"], 16)
        self.now_ns = self.sent_ns = self._restarts = 0
        self.free_ns = 0  # when the slot of the last interrogation ends
        self.squitters: list[Heard] = []
        self.passed_on: list[Emission] = []  # what it put out by wire. A procedure may clear both
        self.unasked: list[Heard] = []  # replies that came with no interrogation
        self.reply_tallies = {False: Tally(), True: Tally()}  # by whether they are Mode S
        self._obliges: dict[str, bool] = {}

    def __getitem__(self, parameter: str) -> Any:
        return self.conditions.parameters[parameter]

    @cached_property
    def generator(self) -> "Generator":
        from modespec.bench.generator import Generator

        return Generator(self)

    @property
    def full_code(self) -> str:
        return full_code(on_cable=self.conditions.on_cable)

    @property
    def hears_every_squitter(self) -> bool:
        return not (self.config["diversity"] and self.conditions.has_one_port)

    def applies(self, requirement: str) -> bool:
        if requirement not in self._obliges:
            self._obliges[requirement] = self.conditions.obliges(requirement, self.config)
        return self._obliges[requirement]

    def can_configure(self, key: str) -> bool:
        return key in self.conditions.configurable

    def require_wiring(self) -> None:
        """For a step that times from an input, or changes inputs faster than a person can."""
        if not self.conditions.is_wired:
            raise InconclusiveError("it needs an adapter that sets the unit's inputs")

    def check(self, name: str, requirements: str, of: str = "interrogations") -> Check:
        return Check(self, name, requirements, of)

    @contextmanager
    def step(self, title: str) -> Iterator[None]:
        """If the test set cannot carry it out, that is recorded and the unit starts afresh."""
        self.record.step = title
        self.conditions.announce_step(title)
        try:
            yield
        except InconclusiveError as error:
            self.record.unresolved(title, "", f"Not completed: {error}.")
            self.restart()
        self.record.step = ""

    def restart(self, *, start_up_ns: int = START_UP_NS, **changes: Any) -> None:
        """Power on afresh with the procedure's settings, and with these keys changed."""
        config = {**self.conditions.asked_config, "seed": self.conditions.seed + self._restarts}
        usual, inputs = self.conditions.settle(config), dict(self.conditions.settings)
        for key, value in changes.items():
            if key != "squawk" and value != usual[key] and not self.can_configure(key):
                raise InconclusiveError(f"the unit's {key} cannot be set to {value}")
        config |= {"squawk": inputs.pop("squawk", usual["squawk"])} | changes
        config["squawk"] = self._allowed_code(config["squawk"])
        self._restarts += 1
        self.config, self._obliges = self.conditions.settle(config), {}
        self.address = int(self.config["address"], 16)
        self.now_ns = self.sent_ns = 0
        self.squitters.clear()
        self.passed_on.clear()
        self.op("power_on", config=config)
        if inputs:
            self.set(**inputs)
        self.free_ns = 0  # without an adapter, a radio's clock restarts only at this wait
        self.wait_until(start_up_ns)

    def set(self, **inputs: Any) -> None:
        if "squawk" in inputs:
            inputs["squawk"] = self._allowed_code(inputs["squawk"])
        self.op("set", **inputs)

    def op(self, op: str, **keys: Any) -> list[Emission]:
        """Any op of the unit protocol but an interrogation, now. Gives what came by wire."""
        known = len(self.passed_on)
        self.unasked += self.request({"t": self.now_ns, "op": op, **keys})
        return self.passed_on[known:]

    def wait(self, seconds: float) -> None:
        self.wait_until(self.now_ns + round(seconds * SECOND_NS))

    def wait_until(self, time_ns: int) -> None:
        """A time that has passed is no error."""
        if time_ns > self.now_ns:
            self.now_ns = time_ns
        self.unasked += self.request({"t": self.now_ns, "op": "wait"})

    def uf(self, number: int, *, to: int | None = None, **fields: int) -> Interrogation:
        """To the unit, or for UF11 to all. Fields left out are zero. UF11 also takes II or SI."""
        usual = ALL_ONES if number == ALL_CALL else self.address
        return self._frames.uplink(number, usual if to is None else to, usual, **fields)

    def ask(
        self,
        asked: Interrogation,
        *,
        at_ns: int | None = None,
        antenna: str | None = None,
        dodge: bool = True,
    ) -> list[Heard]:
        """Sent at `at_ns`, or one slot after the last, and at `sent_ns` afterwards.

        It waits for a squitter to end, as DO-181D 2.5.4.6 tells a test set to, unless not `dodge`.
        """
        request: dict[str, Any] = {"t": 0, "op": "interrogate"}
        request.update({"frame": asked.frame} if asked.frame else {"mode": asked.mode})
        if antenna:
            request["antenna"] = antenna
        self.now_ns = max(self.free_ns if at_ns is None else at_ns, self.now_ns)
        for _ in range(_MOST_TRIES):
            if dodge and not self._is_clear_of_squitters():
                continue
            request["t"] = self.sent_ns = self.now_ns
            self.free_ns = self.now_ns + SLOT_NS
            try:
                return self.request(request)
            except UnheardError:
                self.now_ns = self.free_ns
        raise InconclusiveError(f"the unit's squitters leave no room for {asked}")

    def ask_for_a_reply(
        self, asked: Interrogation, *, at_ns: int | None = None, antenna: str | None = None
    ) -> list[Heard]:
        """As `ask`, in half the requests: it looks for a squitter only if the reply is missing."""
        if not self.can_lose_replies:
            replies = self.ask(asked, at_ns=at_ns, antenna=antenna, dodge=False)
            if replies or self.now_ns >= self._clear_of_squitters_ns():
                return replies
            at_ns = self.now_ns
        return self.ask(asked, at_ns=at_ns, antenna=antenna)

    def request(self, request: Mapping[str, Any]) -> list[Heard]:
        """Gives the replies, and files all else."""
        replies = []
        for item in self._unit.request(request):
            if item["kind"] == "reply":
                replies.append(self._frames.heard(item))
            elif item["kind"] == "squitter":
                self.squitters.append(self._frames.heard(item))
            else:
                self.passed_on.append(item)
        if ready_ns := self.conditions.ready_ns:
            self.free_ns = max(self.free_ns, ready_ns())
        return replies

    def _is_clear_of_squitters(self) -> bool:
        self.wait_until(self.now_ns)
        if self.now_ns >= (clear_ns := self._clear_of_squitters_ns()):
            return True
        self.now_ns = clear_ns
        return False

    def _clear_of_squitters_ns(self) -> int:
        return self.squitters[-1].end_ns + CLEAR_OF_SQUITTER_NS if self.squitters else 0

    def _allowed_code(self, digits: str) -> str:
        if digits in CODES_FOR_A_CABLE and not self.conditions.on_cable:
            raise InconclusiveError(f"the code {digits} is only for a unit on a cable")
        return digits
