"""What a procedure finds. docs/bench-results.md gives the same keys, as they are stored."""

from dataclasses import dataclass, field
from typing import Literal

Outcome = Literal["passed", "failed", "unresolved", "recorded"]
Verdict = Literal["passed", "failed", "manual", "not-applicable"]
VERDICTS: tuple[Verdict, ...] = ("passed", "failed", "manual", "not-applicable")


@dataclass
class Result:
    """One figure against its limits. A check counts wrong answers, and allows none."""

    name: str
    requirements: list[str]
    outcome: Outcome
    value: float | None = None
    unit: str = ""
    low: float | None = None
    high: float | None = None
    uncertainty: float | None = None  # either way, at 95%
    samples: int = 0
    of: str = ""  # what `samples` counts
    detail: str = ""
    failures: list[str] = field(default_factory=list)  # the first few
    step: str = ""


@dataclass(frozen=True)
class Area:
    """Between its two x, a good unit stays between its two y. None is the diagram's edge."""

    x_low: float | None = None
    x_high: float | None = None
    y_low: float | None = None
    y_high: float | None = None


@dataclass
class Series:
    label: str
    x: list[float]
    y: list[float]


@dataclass
class Diagram:
    """In a histogram, each x is a bin's centre, and an area's x are where the events belong."""

    kind: Literal["curves", "histogram", "pulses"]
    title: str
    x_label: str  # with its unit, as in "Level (dBm)"
    y_label: str
    series: list[Series] = field(default_factory=list)
    areas: list[Area] = field(default_factory=list)


@dataclass
class Table:
    title: str
    columns: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Note:
    text: str
    interpretation: str | None = None  # the reading that the procedure followed


@dataclass(frozen=True)
class Listed:
    """One judged exchange, for the list of replies."""

    t: int
    sent: str
    expected: str
    heard: str
    correct: bool
