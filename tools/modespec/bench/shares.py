"""A long procedure in shares, which simulated units run side by side."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from modespec.bench.checks import MOST_FAILURES_KEPT
from modespec.bench.procedure import Procedure
from modespec.bench.record import MOST_LISTED
from modespec.bench.workbench import Finished

_WORST_FIRST = ("failed", "manual", "passed")


def in_shares(procedure: Procedure, count: int) -> list[Procedure]:
    return [replace(procedure, share=(number, count)) for number in range(count)]


def joined(shares: Sequence[Finished], folder: Path) -> Finished:
    """The first share's entry and raw data, with those of the others added."""
    first, *others = sorted(shares, key=lambda each: len(each["raw"]))
    worst = min(shares, key=lambda each: _WORST_FIRST.index(each["verdict"]))
    results, notes = [dict(each) for each in first["results"]], list(first["notes"])
    exchanges = list(first["exchanges"])
    for share in others:
        for result in share["results"]:
            _add(results, result)
        notes += [each for each in share["notes"] if each not in notes]
        room = MOST_LISTED - sum(not each["correct"] for each in exchanges)
        exchanges += [each for each in share["exchanges"] if not each["correct"]][:room]
        with (folder / first["raw"]).open("ab") as whole:  # gzip members may follow one another
            whole.write((folder / share["raw"]).read_bytes())
        (folder / share["raw"]).unlink()
    return first | {
        "verdict": worst["verdict"],
        "reason": worst["reason"],
        "seconds": max(each["seconds"] for each in shares),
        "requirements": sorted({name for each in shares for name in each["requirements"]}),
        "results": results,
        "notes": notes,
        "exchanges": exchanges,
    }


def _add(results: list[dict[str, Any]], new: dict[str, Any]) -> None:
    """The counts of one check add up. Any other figure stands by itself."""
    keys = ("step", "name", "unit")
    same = (each for each in results if all(each[key] == new[key] for key in keys))
    if new["unit"] != "wrong" or not (old := next(same, None)):
        results.append(dict(new))
        return
    old["samples"] += new["samples"]
    old["value"] += new["value"]
    old["failures"] = (old["failures"] + new["failures"])[:MOST_FAILURES_KEPT]
    old["outcome"] = "failed" if new["outcome"] == "failed" else old["outcome"]
