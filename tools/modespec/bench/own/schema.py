"""What a user's procedure and its steps may hold."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from modespec.bench.wording import has_control
from modespec.inputs.yaml_files import Schema

MOST_STEPS, MOST_POINTS = 1_000, 2_000
Quantity = Literal[
    "ratio", "mtl", "delay", "jitter", "power", "frequency", "width", "rise", "decay"
]


def _one_line(text: str) -> str:
    if not (line := " ".join(text.split())) or has_control(line):
        raise ValueError("the text is empty, or holds a control character")
    return line


def _an_id(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9-]{0,23}", text):
        raise ValueError("an id is a letter, and up to 23 more letters, digits or hyphens")
    return text


Line = Annotated[str, Field(max_length=500), AfterValidator(_one_line)]
Number = Annotated[float, Field(allow_inf_nan=False, strict=True)]
Percent = Annotated[float, Field(ge=0, le=100, strict=True)]

# What each kind of step must have, and what it may have. The first kind that a step names counts.
_JUDGED = {"name", "requirements"}
_SAMPLED = {"level_dbm", "count", "rate_hz", *_JUDGED}
KINDS = {
    "sweep": ({"send", "expect", "from", "to", "by"}, {"zones", *_SAMPLED}),
    "measure": ({"send", "expect"}, {"low", "high", *_SAMPLED}),
    "send": (set(), {"expect", *_JUDGED}),
    "output": (set(), _JUDGED),
    "request": (set(), set()),
    "set": (set(), set()),
    "wait_s": (set(), set()),
}


class OwnZone(Schema):
    first: Number | None = Field(None, alias="from")
    to: Number | None = None
    at_least: Percent | None = None
    at_most: Percent | None = None

    @model_validator(mode="after")
    def _has_a_limit(self) -> Self:
        if self.at_least is None and self.at_most is None:
            raise ValueError("a zone needs at_least or at_most")
        return self


class Step(Schema):
    name: Line | None = None
    requirements: list[str] = []
    inputs: dict[str, Any] | None = Field(None, alias="set")
    request: dict[str, Any] | None = None
    output: dict[str, Any] | None = None
    wait_s: Annotated[Number, Field(ge=0, le=3600)] = 0
    send: Line | None = None
    expect: Line | None = None
    measure: Quantity | None = None
    low: Number | None = None
    high: Number | None = None
    sweep: Line | None = None
    first: Number = Field(0, alias="from")
    to: Number = 0
    by: Annotated[Number, Field(gt=0)] = 1
    zones: list[OwnZone] = []
    level_dbm: Annotated[Number, Field(ge=-100, le=0)] = -50
    count: Annotated[int, Field(ge=1, le=10_000, strict=True)] = 100
    rate_hz: Annotated[Number, Field(ge=1, le=2_500)] | None = None

    @property
    def keys(self) -> set[str]:
        return {Step.model_fields[name].alias or name for name in self.model_fields_set}

    @property
    def kind(self) -> str:
        return next((kind for kind in KINDS if kind in self.keys), "")

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if not self.kind:
            raise ValueError(f"a step needs one of {', '.join(reversed(KINDS))}")
        required, optional = KINDS[self.kind]
        if missing := sorted(required - self.keys):
            raise ValueError(f"a step with {self.kind} needs {' and '.join(missing)}")
        if extra := sorted(self.keys - required - optional - {self.kind}):
            raise ValueError(f"a step with {self.kind} cannot have {extra[0]}")
        if self.low is not None and self.high is not None and self.low > self.high:
            raise ValueError("low is above high")
        if self.sweep and not 0 <= (self.to - self.first) / self.by < MOST_POINTS:
            raise ValueError(f"a sweep goes upwards, through at most {MOST_POINTS:,} points")
        return self


class OwnProcedure(Schema):
    id: Annotated[str, AfterValidator(_an_id)]
    title: Line
    about: Line | None = None
    connections: Line | None = None
    applies: Line = "true"
    requirements: list[str] = []
    settings: dict[str, Any] = {}
    step: Annotated[list[Step], Field(min_length=1, max_length=MOST_STEPS)]
