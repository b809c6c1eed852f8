"""results.json, as docs/bench-results.md describes it."""

from collections.abc import Mapping
from dataclasses import asdict
from datetime import UTC, datetime
from typing import Any

from modespec import __version__
from modespec.bench.catalogue import procedures_of
from modespec.bench.plan import Plan
from modespec.bench.record import Record
from modespec.bench.results import VERDICTS
from modespec.bench.workbench import Finished, Workbench
from modespec.requirements.catalogue import Catalogue

KIND, FORMAT_VERSION = "bench", 1

Document = dict[str, Any]

_SUBJECTS = {
    "model": "modespec's own model, at frame depth",
    "runtime": "modespec's own generated runtime, at frame depth",
    "rf": "modespec's own runtime, behind simulated IQ samples",
}


def new_document(workbench: Workbench, named_target: str, self_test: Record) -> Document:
    """`named_target` has the caveats of a radio."""
    plan = workbench.plan
    profile, fault, planned = plan.profile, plan.fault, [each.id for each in plan.procedures]
    return {
        "kind": KIND,
        "format_version": FORMAT_VERSION,
        "modespec": __version__,
        "set": plan.set_name,
        "created": _now(),
        "updated": _now(),
        "complete": False,
        "subject": {
            "target": named_target,
            "description": _SUBJECTS.get(plan.target, profile.name if profile else "your unit"),
            "simulated": plan.is_simulated,
            "fault": {"name": fault.name, "about": fault.about} if fault else None,
            "profile": profile.as_json() if profile else None,
        },
        "unit": {
            "serial_number": plan.serial_number or _detail(plan, "serial number", "serial"),
            "registration": plan.registration or _detail(plan, "registration"),
            "address": plan.config_for(None)["address"],
        },
        "settings": {
            "edition": plan.config_for(None)["edition"],
            "seed": plan.seed,
            "reduced": plan.reduced,
            "on_cable": plan.on_cable,
            **asdict(plan.path),
            "sequence": plan.sequence,
        },
        "instrument": asdict(workbench.instrument),
        "self_test": {
            "verdict": self_test.verdict,
            "results": [asdict(each) for each in self_test.results],
        },
        "planned": planned,
        "omitted": [name for name in procedures_of(plan.set_name) if name not in planned],
        "summary": dict.fromkeys(VERDICTS, 0),
        "procedures": [],
        "requirements": {},
        "interpretations": {},
    }


def with_finished(
    document: Document, finished: Mapping[str, Finished], catalogue: Catalogue
) -> Document:
    """It holds the titles and readings that it cites, so that it can be read with no project."""
    procedures = [finished[name] for name in document["planned"] if name in finished]
    verdicts = [each["verdict"] for each in procedures]
    cited = {name for each in procedures for name in each["requirements"]}
    followed = {note["interpretation"] for each in procedures for note in each["notes"]}
    return document | {
        "updated": _now(),
        "complete": len(procedures) == len(document["planned"]),
        "summary": {verdict: verdicts.count(verdict) for verdict in VERDICTS},
        "procedures": procedures,
        "requirements": {
            name: each.title for name, each in catalogue.requirements.items() if name in cited
        },
        "interpretations": {
            name: {"title": each.title, "problem": each.problem, "reading": each.reading}
            for name, each in catalogue.interpretations.items()
            if name in followed
        },
    }


def _detail(plan: Plan, *labels: str) -> str | None:
    details = plan.profile.details if plan.profile else {}
    by_label = {label.lower().replace("_", " "): text for label, text in details.items()}
    return next((by_label[label] for label in labels if label in by_label), None)


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")
