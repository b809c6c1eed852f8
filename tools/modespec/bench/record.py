"""Collects a procedure's results, and decides each one's outcome."""

from collections.abc import Callable, Sequence
from math import hypot, sqrt
from statistics import fmean, stdev

from modespec.bench.results import Diagram, Listed, Note, Outcome, Result, Table, Verdict
from modespec.bench.statistics import Z_95, ratio_uncertainty

NOT_OBLIGED = "Not judged: none of its requirements applies to this unit."
MOST_LISTED = 40  # of the right exchanges, and as many of the wrong ones

Requirements = str  # ids with spaces between. Those that do not apply to the unit are dropped


class Record:
    def __init__(self, applies: Callable[[str], bool]) -> None:
        self.results: list[Result] = []
        self.diagrams: list[Diagram] = []
        self.tables: list[Table] = []
        self.notes: list[Note] = []
        self.listed: list[Listed] = []
        self.step = ""
        self._applies = applies
        self._room = {True: MOST_LISTED, False: MOST_LISTED}

    def add(self, name: str, requirements: Requirements, outcome: Outcome) -> Result:
        obliging = [each for each in requirements.split() if self._applies(each)]
        result = Result(name, obliging, outcome, step=self.step)
        if requirements and not obliging:
            result.outcome, result.detail = "recorded", NOT_OBLIGED
        self.results.append(result)
        return result

    def measure(
        self,
        name: str,
        requirements: Requirements,
        value: float | None,
        unit: str,
        *,
        low: float | None = None,
        high: float | None = None,
        uncertainty: float | None,
        samples: int,
        of: str,
        detail: str = "",
        guarded: bool = True,
    ) -> Result:
        """It passes only if it is inside its limits by its uncertainty, unless not `guarded`.

        With no limit it is only recorded. A value of None fails: there was nothing to measure.
        """
        outcome, why = _judged(value, low, high, uncertainty if guarded else 0)
        result = self.add(name, requirements, outcome)
        result.value, result.unit, result.low, result.high = _rounded(value), unit, low, high
        result.uncertainty, result.samples, result.of = _rounded(uncertainty), samples, of
        result.detail = " ".join(filter(None, (detail, result.detail or why)))
        return result

    def mean(
        self,
        name: str,
        requirements: Requirements,
        values: Sequence[float],
        unit: str,
        *,
        low: float | None = None,
        high: float | None = None,
        instrument: float | None,
        of: str,
        detail: str = "",
    ) -> Result:
        """Its uncertainty joins the instrument's to that from the scatter of the values."""
        scatter = Z_95 * stdev(values) / sqrt(len(values)) if len(values) > 1 else 0
        return self.measure(
            name,
            requirements,
            fmean(values) if values else None,
            unit,
            low=low,
            high=high,
            uncertainty=None if instrument is None else hypot(instrument, scatter),
            samples=len(values),
            of=of,
            detail=detail,
        )

    def ratio(
        self,
        name: str,
        requirements: Requirements,
        hits: int,
        trials: int,
        *,
        low: float | None = None,
        high: float | None = None,
        of: str = "interrogations",
        detail: str = "",
    ) -> Result:
        """In per cent. The standards put their limits on the counted ratio, so that is judged."""
        return self.measure(
            name,
            requirements,
            100 * hits / trials if trials else None,
            "%",
            low=low,
            high=high,
            uncertainty=100 * ratio_uncertainty(hits, trials) if trials else 0,
            samples=trials,
            of=of,
            detail=detail,
            guarded=False,
        )

    def unresolved(self, name: str, requirements: Requirements, why: str) -> Result:
        """It needs a person or another instrument."""
        result = self.add(name, requirements, "unresolved")
        result.detail = result.detail or why
        return result

    def note(self, text: str, interpretation: str | None = None) -> None:
        if Note(text, interpretation) not in self.notes:
            self.notes.append(Note(text, interpretation))

    def has_room_to_list(self, *, correct: bool) -> bool:
        return self._room[correct] > 0

    def list_exchange(self, listed: Listed) -> None:
        self._room[listed.correct] -= 1
        self.listed.append(listed)

    @property
    def verdict(self) -> Verdict:
        """A procedure that judged nothing has not passed."""
        outcomes = {result.outcome for result in self.results}
        if "failed" in outcomes:
            return "failed"
        return "passed" if "passed" in outcomes and "unresolved" not in outcomes else "manual"


def _judged(
    value: float | None, low: float | None, high: float | None, uncertainty: float | None
) -> tuple[Outcome, str]:
    if low is None and high is None:
        return "recorded", ""
    if uncertainty is None:
        return "unresolved", "The test set's sample rate or calibration cannot resolve this."
    if value is None:
        return "failed", "There was nothing to measure."
    margins = [] if low is None else [value - low]
    margins += [] if high is None else [high - value]
    if min(margins) >= uncertainty:
        return "passed", ""
    if min(margins) < -uncertainty:
        return "failed", ""
    return "unresolved", "It is closer to a limit than its uncertainty."


def _rounded(value: float | None) -> float | None:
    return value if value is None or isinstance(value, int) else round(float(value), 9)
