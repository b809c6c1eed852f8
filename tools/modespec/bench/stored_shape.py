"""The shape of results.json, key by key as docs/bench-results.md gives it."""

from datetime import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

from modespec.bench.results import Outcome, Verdict

MOST_PROCEDURES, MOST_ITEMS, MOST_POINTS = 2_000, 20_000, 100_000
MOST_CURVES, MOST_COLUMNS, LONGEST_TEXT = 50, 20, 100_000


def _time(text: str) -> str:
    try:
        is_usable = (time := datetime.fromisoformat(text)).tzinfo and 1970 <= time.year < 9999
    except ValueError:
        is_usable = False
    if not is_usable:
        raise ValueError("should be a time with its zone, such as 2026-01-31T12:00:00+00:00")
    return text


Time = Annotated[str, AfterValidator(_time)]
Name = Annotated[str, Field(min_length=1, max_length=200)]
Number = Annotated[float, Field(ge=-1e20, le=1e20)]
Size = Annotated[float, Field(ge=0, le=1e20)]
Count = Annotated[int, Field(ge=0, lt=2**63)]
Points = Annotated[list[Number], Field(max_length=MOST_POINTS)]


class _Stored(BaseModel):
    model_config = ConfigDict(strict=True, str_max_length=LONGEST_TEXT)


class _Result(_Stored):
    name: str
    requirements: list[Name]
    outcome: Outcome
    value: Number | None
    unit: str
    low: Number | None
    high: Number | None
    uncertainty: Size | None
    samples: Count
    of: str
    detail: str
    failures: list[str]
    step: str


class _Series(_Stored):
    label: str
    x: Points
    y: Points

    @model_validator(mode="after")
    def _is_paired(self) -> Self:
        if len(self.x) != len(self.y):
            raise ValueError(f"it has {len(self.x)} x and {len(self.y)} y")
        return self


class _Area(_Stored):
    x_low: Number | None
    x_high: Number | None
    y_low: Number | None
    y_high: Number | None


class _Diagram(_Stored):
    kind: Literal["curves", "histogram", "pulses"]
    title: str
    x_label: str
    y_label: str
    series: list[_Series] = Field(max_length=MOST_CURVES)
    areas: list[_Area] = Field(max_length=MOST_ITEMS)


class _Table(_Stored):
    title: str
    columns: list[str] = Field(min_length=1, max_length=MOST_COLUMNS)
    rows: list[list[str]] = Field(max_length=MOST_ITEMS)

    @model_validator(mode="after")
    def _is_square(self) -> Self:
        if any(len(row) != len(self.columns) for row in self.rows):
            raise ValueError(f"each row should have {len(self.columns)} cells")
        return self


class _Note(_Stored):
    text: str
    interpretation: Name | None


class _Exchange(_Stored):
    t: Count
    sent: str
    expected: str
    heard: str
    correct: bool


class _Parameter(_Stored):
    about: str
    value: Number | list[Number]
    default: Number | list[Number]
    unit: str
    changed: bool


class _Procedure(_Stored):
    id: Name
    title: str
    verdict: Verdict
    reason: str
    about: str
    sources: list[str]
    started: Time | None
    seconds: Size
    config: dict[str, Any]
    settings: dict[str, Any]
    parameters: dict[str, _Parameter]
    requirements: list[Name]
    results: list[_Result] = Field(max_length=MOST_ITEMS)
    diagrams: list[_Diagram] = Field(max_length=MOST_ITEMS)
    tables: list[_Table] = Field(max_length=MOST_ITEMS)
    notes: list[_Note] = Field(max_length=MOST_ITEMS)
    exchanges: list[_Exchange] = Field(max_length=MOST_ITEMS)
    raw: Annotated[str, Field(pattern=r"^raw/[^/\\]+\.jsonl\.gz$")] | None


class _Fault(_Stored):
    name: str
    about: str


class _Profile(_Stored):
    name: str
    details: dict[str, str]
    config: dict[str, Any]
    configurable: list[str]


class _Subject(_Stored):
    target: str
    description: str
    simulated: bool
    fault: _Fault | None
    profile: _Profile | None


class _Unit(_Stored):
    serial_number: str | None
    registration: str | None
    address: str


class _Sequence(_Stored):
    name: str
    technician: str | None
    sha256: str


class _Settings(_Stored):
    edition: str
    seed: int
    reduced: bool
    on_cable: bool
    cable_loss_db: Number
    distance_m: Number
    antenna_gain_db: Number
    sequence: _Sequence | None


class _Instrument(_Stored):
    name: str
    time_ns: Size
    delay_ns: Size | None
    edge_ns: Size | None
    frequency_hz: Size | None
    level_db: Size | None
    level_difference_db: Size | None
    rate_hz: Size | None


class _SelfTest(_Stored):
    verdict: Verdict
    results: list[_Result] = Field(max_length=MOST_ITEMS)


class _Interpretation(_Stored):
    title: str
    problem: str
    reading: str


class Run(_Stored):
    modespec: str
    set: Name
    created: Time
    updated: Time
    complete: bool
    subject: _Subject
    unit: _Unit
    settings: _Settings
    instrument: _Instrument
    self_test: _SelfTest
    planned: list[Name] = Field(max_length=MOST_PROCEDURES)
    omitted: list[Name] = Field(max_length=MOST_PROCEDURES)
    summary: dict[Verdict, Count]
    procedures: list[_Procedure] = Field(max_length=MOST_PROCEDURES)
    requirements: dict[str, str]
    interpretations: dict[str, _Interpretation]
