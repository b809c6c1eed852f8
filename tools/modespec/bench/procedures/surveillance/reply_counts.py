"""Judges and shows the counts of a stochastic acquisition test."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import prod

from modespec.bench.procedures.surveillance.binomial import chance_within, limits, power
from modespec.bench.procedures.surveillance.port import Port
from modespec.bench.results import Area, Diagram, Series, Table
from modespec.bench.statistics import ratio_uncertainty

OVERRIDE = 8  # added to PR, it disregards a lockout
PRINTED_TRIALS = 100
PRINTED_LIMITS = {1 / 2: (35, 65), 1 / 4: (18, 32), 1 / 8: (9, 15), 1 / 16: (4, 8)}

# The risk of failing a good unit is shared out, so that it holds however the tests overlap.
MAIN_RISK, MAIN_TESTS = 8e-6, 20  # 15 PR codes that draw replies, and 5 pools of them
SINGLE_STATES_RISK = 1e-6

Row = tuple[bool, int]  # whether a lockout runs, and PR

_STATES = {False: "No lockout", True: "Locked out"}
_HALF_WIDTH = 0.4


def probability_of(pr: int, *, is_locked: bool) -> float:
    """DO-181D 2.2.14.4.23."""
    overrides, halvings = divmod(pr, OVERRIDE)
    return 0 if halvings > 4 or (is_locked and not overrides) else 0.5**halvings


def chance_to_pass_as_printed(sets: int) -> float:
    """For a perfect unit, and so many sets of the four fractions."""
    each = (chance_within(*bounds, PRINTED_TRIALS, p) for p, bounds in PRINTED_LIMITS.items())
    return prod(each) ** sets


@dataclass
class Counts:
    """Whether each interrogation drew a reply, by lockout state."""

    probability: float
    sets: dict[str, list[bool]] = field(default_factory=dict)

    @property
    def hits(self) -> int:
        return sum(map(sum, self.sets.values()))

    @property
    def trials(self) -> int:
        return sum(map(len, self.sets.values()))


class Judge:
    """`repeats` is on how many ports the procedure runs."""

    def __init__(self, port: Port, error: float, repeats: int) -> None:
        self._port, self._record, self._repeats = port, port.bench.record, repeats
        self.error, self.risk = error, MAIN_RISK / MAIN_TESTS / repeats

    def all(self, rows: Mapping[Row, Counts], pools: Sequence[Sequence[Row]]) -> None:
        for pool in pools:
            name = f"Replies to PR={pool[0][1]} and PR={pool[1][1]}, pooled"
            self._test(name, "", [rows[each] for each in pool])
        for (is_locked, pr), counts in rows.items():
            if counts.probability:
                overrides = "LOCK-013" + " LOCK-005" * (len(counts.sets) > 1) if is_locked else ""
                name = f"Replies to PR={pr}, {_STATES[is_locked].lower()}"
                self._test(name, overrides, [counts])
        self._each_state(rows)
        self._show(rows)
        self._compare_with_print(rows)

    def _test(self, name: str, more_rules: str, pooled: Sequence[Counts]) -> None:
        hits, trials = sum(each.hits for each in pooled), sum(each.trials for each in pooled)
        chance = pooled[0].probability
        low, high = limits(trials, chance, self.risk)
        self._record.measure(
            self._port.named(name),
            f"{'ALL-001' if chance == 1 else 'ALL-002'} {more_rules}",
            hits,
            "replies",
            low=low,
            high=high,
            uncertainty=round(trials * ratio_uncertainty(hits, trials), 1),
            samples=trials,
            of="interrogations",
            detail=f"It is {hits / trials:.2%}, for a probability of {Fraction(chance)}. An error "
            f"of {self.error:.0%} is caught with a chance of {self._power(trials, chance)}.",
            guarded=False,
        )

    def _each_state(self, rows: Mapping[Row, Counts]) -> None:
        """A fault of one timer alone would drown in the sum of 79."""
        shared = {pr: row for (_, pr), row in rows.items() if row.probability and len(row.sets) > 1}
        tests = sum(len(row.sets) for row in shared.values()) * self._repeats
        check = self._port.check("Each lockout state by itself", "LOCK-005 LOCK-013", "counts")
        for pr, row in shared.items():
            for state, outcomes in row.sets.items():
                hits, trials = sum(outcomes), len(outcomes)
                low, high = limits(trials, row.probability, SINGLE_STATES_RISK / tests)
                said = f"{state} PR={pr} drew {hits} of {trials}, and not {low} to {high}"
                check.that(low <= hits <= high, said)

    def _power(self, trials: int, chance: float) -> str:
        """Rounded down."""
        return f"{min(int(1000 * power(trials, chance, self.risk, self.error)), 999) / 10}%"

    def _show(self, rows: Mapping[Row, Counts]) -> None:
        columns = ["State", "PR", "Probability", "Sent", "Replies", "Limits", "Ratio (%)"]
        columns.append(f"Chance to catch an error of {self.error:.0%}")
        table = Table(self._port.named("Replies by PR code"), columns, [])
        self._record.tables.append(table)
        for is_locked, state in _STATES.items():
            title, series = (
                self._port.named(f"Replies by PR code: {state.lower()}"),
                Series(state, [], []),
            )
            diagram = Diagram("curves", title, "PR code", "Replies (%)", [series])
            self._record.diagrams.append(diagram)
            for pr in range(16):
                row = rows[is_locked, pr]
                hits, trials, chance = row.hits, row.trials, row.probability
                low, high = limits(trials, chance, self.risk) if chance else (0, 0)
                series.x.append(pr)
                series.y.append(round(100 * hits / trials, 2))
                bounds = (round(100 * each / trials, 2) for each in (low, high))
                diagram.areas.append(Area(pr - _HALF_WIDTH, pr + _HALF_WIDTH, *bounds))
                ratio = f"{100 * hits / trials:.1f} ± {100 * ratio_uncertainty(hits, trials):.1f}"
                figures = [
                    str(Fraction(chance)),
                    f"{trials:,}",
                    f"{hits:,}",
                    f"{low:,} to {high:,}",
                ]
                caught = self._power(trials, chance) if chance else ""
                table.rows.append([state, str(pr), *figures, ratio, caught])

    def _compare_with_print(self, rows: Mapping[Row, Counts]) -> None:
        within = [
            bounds[0] <= sum(outcomes[:PRINTED_TRIALS]) <= bounds[1]
            for row in rows.values()
            if (bounds := PRINTED_LIMITS.get(row.probability))
            for outcomes in row.sets.values()
        ]
        passing = chance_to_pass_as_printed(len(within) // len(PRINTED_LIMITS))
        fares = f"{passing:.1%} of runs" if passing > 1e-3 else f"one run in {1 / passing:.0e}"
        self._record.note(
            "Each count is judged by an exact binomial test, which allows for 1% of lost replies. "
            f"A good unit fails at most {1e6 * (MAIN_RISK + SINGLE_STATES_RISK):.0f} runs in a "
            "million.",
            "INT-PROC-009",
        )
        self._record.note(
            f"The printed limits, on {PRINTED_TRIALS} interrogations, pass a perfect unit in "
            f"{fares}, so they are not judged. {self._port.named('Here')}, the first "
            f"{PRINTED_TRIALS} missed them in {within.count(False)} of {len(within)} counts.",
            "INT-PROC-009",
        )
