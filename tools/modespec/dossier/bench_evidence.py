"""Stored runs of the test bench, summed up by requirement. They change no verdict."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from pathlib import Path

from modespec.bench import wording
from modespec.bench.report import contents, standing
from modespec.bench.stored import read_results
from modespec.evidence.documents import Json
from modespec.inputs.errors import InputError, Location

_FAILURES_KEPT = 3


def read_runs(paths: Sequence[Path]) -> list[Json]:
    runs: list[Json] = []
    for path in paths:
        if (run := read_results(path)) in runs:
            raise InputError("holds a run that another --bench has already given", Location(path))
        runs.append(run)
    return runs


def bench_evidence(runs: Sequence[Json], known: Collection[str]) -> Json | None:
    """`known` has the ids of the dossier's requirements. Runs are numbered from 1."""
    if not runs:
        return None
    found: dict[str, list[Json]] = defaultdict(list)
    for number, run in enumerate(runs, 1):
        for procedure in run["procedures"]:
            for result in procedure["results"]:
                for name in dict.fromkeys(result["requirements"]):
                    found[name].append(_result(number, procedure["id"], result))
    return {
        "runs": [_run(number, run, known) for number, run in enumerate(runs, 1)],
        "requirements": [
            _summed(name, own) for name, own in sorted(found.items()) if name in known
        ],
    }


def _run(number: int, run: Json, known: Collection[str]) -> Json:
    outcome, count = standing.headline(run)
    return {
        "number": number,
        "subject": standing.subject_text(run),
        "outcome": outcome,
        "count": count,
        "warnings": [{"label": label, "text": text} for label, text in standing.warnings(run)],
        "facts": [{"label": label, "text": text} for label, text in standing.facts(run)],
        "procedures": [
            {key: each[key] for key in ("id", "title", "verdict", "reason")}
            for each in standing.failures_first(run)
        ],
        "unknown_requirements": [
            name for name in contents.by_requirement(run) if name not in known
        ],
    }


def _result(number: int, procedure: str, result: Json) -> Json:
    return {
        "run": number,
        "procedure": procedure,
        **{key: result[key] for key in ("step", "name", "outcome", "detail")},
        "value": wording.value_text(result),
        "limits": wording.limits_text(result),
        "samples": wording.samples_text(result),
        "failures": result["failures"][:_FAILURES_KEPT],
    }


def _summed(name: str, results: list[Json]) -> Json:
    worst_first = sorted(results, key=lambda each: contents.WORST_FIRST.index(each["outcome"]))
    return {"id": name, "outcome": worst_first[0]["outcome"], "results": worst_first}
