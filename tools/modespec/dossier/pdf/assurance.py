"""The chapter on why the checks can be believed: checks on the checks, and mutation."""

from collections import Counter
from collections.abc import Iterator

from modespec.evidence.documents import Json
from modespec.evidence.mutation_text import score_of
from modespec.typesetting.blocks import (
    chapter,
    code_column,
    column,
    fields,
    paragraph,
    reference,
    section,
    state,
    table,
)

_NO_REASON = "No reason is given."


def assurance(evidence: Json) -> Json:
    return chapter("Assurance", [*_checks(evidence["assurance"]), *_mutation(evidence)])


def _checks(checks: list[Json] | None) -> Iterator[Json]:
    yield section("Checks on the checks")
    if checks is None:
        yield paragraph(
            "Not run. They follow only a run on the model in which every proof and scenario "
            "passed, and can be left out."
        )
        return
    yield table(
        [column("Outcome", 17), column("Group", 29), column("Check", 52), column("Finding")],
        (
            [state("passed" if c["passed"] else "failed"), c["group"], c["name"], c["detail"]]
            for c in checks
        ),
        dense=True,
    )


def _mutation(evidence: Json) -> Iterator[Json]:
    report = evidence["mutation"]
    yield section("Mutation")
    if report is None:
        yield paragraph("No mutation report was given. It would change no verdict.")
        return
    tally = report["summary"]
    partial = "" if report["complete"] else ", which was only partial"
    yield paragraph(
        f"From a separate run on these same files{partial}. It changes the model in one place at "
        "a time, and asks whether the scenarios notice. It changes no verdict."
    )
    real = tally["mutants"] - tally["equivalent"]
    false_links = [
        (each["id"], score["reason"] or _NO_REASON)
        for each in evidence["requirements"]
        if (score := report["requirements"].get(each["id"])) and score["false_link"]
    ]
    yield fields(
        [
            ("Mutants", f"{tally['mutants']:,}"),
            ("Proved equivalent", f"{tally['equivalent']:,}"),
            ("Caught", f"{tally['caught']:,} of the other {real:,} ({score_of(tally)})"),
            ("Survived", f"{tally['survived']:,}"),
            ("False links", f"{len(false_links):,}"),
        ]
    )
    if false_links:
        ids = code_column("False link", (name for name, _ in false_links))
        yield table(
            [ids, column("Why its own evidence caught none of its mutants")],
            ([reference(name), reason] for name, reason in false_links),
            dense=True,
        )
    if reasons := Counter(each["reason"] or _NO_REASON for each in report["survivors"]):
        yield table(
            [
                column("Survivors", 16, "right"),
                column("Why they survive (evidence.json names each)"),
            ],
            ([f"{count:,}", reason] for reason, count in reasons.most_common()),
            dense=True,
        )
