"""The chapter that says what was tested, with what, and against which documents."""

import json
from collections.abc import Iterator
from typing import Any

from modespec.evidence.documents import Json
from modespec.typesetting.blocks import (
    Text,
    chapter,
    code,
    column,
    faint,
    fields,
    joined,
    narrow,
    paragraph,
    section,
    strong,
    table,
)


def configuration(evidence: Json) -> Json:
    parts = (_target, _profile, _provenance, _documents)
    return chapter("Configuration", (block for part in parts for block in part(evidence)))


def when(evidence: Json) -> str:
    return str(evidence["created"]).replace("T", " ").replace("Z", " UTC")


def revision(evidence: Json) -> Text:
    git = evidence["provenance"]["git"]
    if git is None:
        return "No git revision is known"
    tree = strong("dirty: it has uncommitted changes") if git["dirty"] else "clean"
    return [code(git["revision"]), ", ", tree]


def _target(evidence: Json) -> Iterator[Json]:
    subject = evidence["subject"]
    credited = "Credited" if subject["proofs_credited"] else "Not run, and not credited"
    yield section("Target")
    yield fields(
        [
            ("Subject", subject["description"]),
            ("Target", code(subject["target"])),
            ("Project", subject["project"] or "The one that comes with modespec"),
            ("Proofs", credited),
        ]
    )


def _profile(evidence: Json) -> Iterator[Json]:
    profile = evidence["subject"]["profile"]
    yield section("Profile")
    if profile is None:
        yield paragraph(
            "None was given. Each scenario ran in every edition in which its requirements apply."
        )
        return
    settings = {key: _value(value) for key, value in profile["config"].items()}
    yield fields(
        [
            ("Name", profile["name"]),
            *((narrow(label), text) for label, text in profile["details"].items()),
            ("Configurable", ", ".join(profile["configurable"]) or "Nothing"),
        ]
    )
    yield table(
        [column("Setting", 60), column("Value, with defaults filled in")],
        ([code(key), code(value)] for key, value in settings.items()),
        dense=True,
    )


def _provenance(evidence: Json) -> Iterator[Json]:
    provenance = evidence["provenance"]
    yield section("Provenance")
    yield fields(
        [
            ("Created", when(evidence)),
            ("Revision", revision(evidence)),
            ("Inputs (SHA-256)", code(provenance["inputs_sha256"])),
            *((key.capitalize(), _pairs(provenance[key])) for key in ("tools", "seeds", "options")),
        ]
    )


def _documents(evidence: Json) -> Iterator[Json]:
    titles, shalls = evidence["documents"], evidence["coverage"]["shalls"]
    cited = {source["document"] for each in evidence["requirements"] for source in each["sources"]}
    names = sorted({*titles, *cited})

    def accounted_for(name: str) -> Text:
        if name not in shalls:
            return faint("none counted")
        return f"{shalls[name]['accounted_for']:,} of {shalls[name]['shalls']:,}"

    yield section("Source documents")
    yield table(
        [column("Name", 38), column("Title"), column("“Shall”s accounted for", 36, "right")],
        (
            [
                narrow(name),
                titles.get(name) or faint("not in the clause index"),
                accounted_for(name),
            ]
            for name in names
        ),
    )


def _pairs(values: Json) -> Text:
    pairs: list[Text] = [[f"{name}:\u00a0", code(_value(value))] for name, value in values.items()]
    return joined(pairs, ";  ") or "None"


def _value(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
