"""What a procedure declares before it runs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from modespec.bench.station import Station

RAMP, LAB, MOPS = SETS = ("ramp", "lab", "mops")

# As `applies`, for a procedure that needs no Mode S.
ANY_TRANSPONDER = 'device == "transponder" or device == "mode-ac"'

RAMP_CODE = "7377"
FULL_CODE = "full"  # as a setting, it stands for `full_code`
CODES_FOR_A_CABLE = ("7500", "7600", "7700", "7777")  # a radar that heard one would raise an alarm

Value = int | float | tuple[float, ...]


def full_code(*, on_cable: bool) -> str:
    """The code with the most pulses that is allowed."""
    return "7777" if on_cable else RAMP_CODE


@dataclass(frozen=True)
class Parameter:
    """A number or a list of numbers that a sequence file may change. Its type is its default's."""

    about: str
    default: Value
    low: float
    high: float
    unit: str = ""
    ramp: Value | None = None  # the default of the ramp set, if that differs
    reduced: Value | None = None

    def value_in(self, set_name: str, *, reduced: bool) -> Value:
        if reduced and self.reduced is not None:
            return self.reduced
        return self.ramp if set_name == RAMP and self.ramp is not None else self.default


COUNT = Parameter("Interrogations for each figure or point", 100, 10, 10_000, reduced=20)
LEVEL = Parameter("Level at the unit's antenna", -50.0, -68, -21, "dBm")


@dataclass(frozen=True)
class Procedure:
    id: str
    title: str
    about: str
    run: Callable[["Station"], None]
    sets: tuple[str, ...]
    sources: tuple[str, ...]  # each a document and a clause
    applies: str = "true"  # an expression over the configuration, as for a requirement
    unit: Mapping[str, Any] = field(default_factory=dict)  # asked of a unit that has no profile
    needs_samples: bool = False
    settings: Mapping[str, Any] = field(default_factory=dict)  # inputs at its start
    parameters: Mapping[str, Parameter] = field(default_factory=dict)
    connections: str = ""  # what it needs beyond one cable to the bottom antenna
    cost: float = 1.0  # roughly its seconds on `rf`, so that long ones start first
    shared_if: str = "false"  # as `applies`: it is then so long that it heeds `Conditions.share`
    share: tuple[int, int] = (0, 1)  # which, and of how many

    def also(self, id: str, *sources: str, sets: tuple[str, ...], **changes: Any) -> "Procedure":
        """The same test under another document's number."""
        return replace(self, id=id, sources=(*sources, *self.sources), sets=sets, **changes)


def procedure(
    id: str, title: str, **declared: Any
) -> Callable[[Callable[["Station"], None]], Procedure]:
    """The function's docstring tells the operator what is tested, and how."""

    def declare(run: Callable[["Station"], None]) -> Procedure:
        return Procedure(id, title, " ".join((run.__doc__ or "").split()), run, **declared)

    return declare
