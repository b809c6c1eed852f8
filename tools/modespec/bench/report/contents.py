"""What the page and the PDF both say of a procedure and of a requirement."""

import json
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from modespec.bench.report.standing import Json, when

WORST_FIRST = ("failed", "unresolved", "passed", "recorded")


class Gauge(NamedTuple):
    """Each as a share of its width."""

    low: float
    high: float
    value: float
    spread: float


def gauge_of(result: Json) -> Gauge | None:
    """A count of wrong answers has none, and nor has a value that must be exact."""
    value, low, high = result["value"], result["low"], result["high"]
    uncertainty = result["uncertainty"] or 0
    if value is None or low == high or (result["unit"] == "wrong" and high == 0):
        return None
    if low is not None and high is not None:
        start, width, allowed = low - (high - low) / 3, (high - low) / 0.6, (0.2, 0.8)
    else:
        limit = high if low is None else low
        reach = max(abs(limit), 1.1 * abs(value - limit), 4 * uncertainty) or 1
        share, width = 0.8 if low is None else 0.2, reach / 0.75
        start, allowed = limit - share * width, (0, share) if low is None else (share, 1)
    place = min(max((value - start) / width, 0.02), 0.98)
    return Gauge(*allowed, round(place, 3), round(min(abs(uncertainty / width), 1), 3))


def by_step(results: list[Json]) -> dict[str, list[Json]]:
    steps = defaultdict(list)
    for each in results:
        steps[each["step"]].append(each)
    return {
        step or ("The whole procedure" if len(steps) > 1 else ""): own
        for step, own in steps.items()
    }


def failures_of(result: Json) -> list[str]:
    shown, value = result["failures"], result["value"]
    more = int(value) - len(shown) if shown and value and result["unit"] == "wrong" else 0
    return [*shown, f"And {more:,} more."] if more > 0 else list(shown)


def set_up(procedure: Json) -> Iterator[tuple[str, str]]:
    if procedure["started"]:
        yield "Run", f"{when(procedure['started'])}, in {procedure['seconds']:,.10g} s"
    yield "Configuration", _pairs(procedure["config"])
    yield "Settings", _pairs(procedure["settings"])


def parameter_rows(procedure: Json) -> Iterator[tuple[str, str, str, str]]:
    """Its name, meaning and value, and how that differs from the default."""
    for name, each in procedure["parameters"].items():
        value, default = (_numbers(each[key], each["unit"]) for key in ("value", "default"))
        how = "Changed" if each["changed"] else "Reduced"
        remark = f"{how}: {default} in full" if each["changed"] or value != default else ""
        yield name, each["about"], value, remark


def exchanges_text(procedure: Json) -> str:
    wrong = sum(not each["correct"] for each in procedure["exchanges"])
    return f"The first replies: {len(procedure['exchanges']) - wrong} right, {wrong} wrong"


def exchanges_of(procedure: Json) -> Iterator[Json]:
    """Like ones in a row are given once, with the first one's time and their number."""
    same = itemgetter("sent", "expected", "heard", "correct")
    for _, (first, *rest) in groupby(procedure["exchanges"], same):
        times = f" ({len(rest) + 1} times)" if rest else ""
        yield first | {"time": f"{first['t'] / 1e9:.3f}", "sent": first["sent"] + times}


def without_repeats(rows: list[list[str]]) -> list[list[str]]:
    """A first cell that repeats the one above is left blank."""
    above = [None, *(row[0] for row in rows)]
    pairs = zip(rows, above, strict=False)
    return [["" if row[0] == last and row[1:] else row[0], *row[1:]] for row, last in pairs]


def by_requirement(run: Json) -> dict[str, dict[str, str]]:
    """For each requirement, the worst outcome in each procedure that cites it."""
    found: dict[str, dict[str, str]] = defaultdict(dict)
    for procedure in run["procedures"]:
        for result in procedure["results"]:
            for name in result["requirements"]:
                outcomes = (result["outcome"], found[name].get(procedure["id"], "recorded"))
                found[name][procedure["id"]] = worst(*outcomes)
    return dict(sorted(found.items()))


def worst(*outcomes: str) -> str:
    return min(outcomes, key=WORST_FIRST.index)


def _pairs(values: Json) -> str:
    return ", ".join(f"{k}={v if isinstance(v, str) else json.dumps(v)}" for k, v in values.items())


def _numbers(value: Any, unit: str) -> str:
    numbers = value if isinstance(value, list | tuple) else [value]
    return f"{', '.join(f'{each:.10g}' for each in numbers)} {unit}".strip() if numbers else "none"
