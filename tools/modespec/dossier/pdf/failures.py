"""The chapter on everything that did not pass, with the runs that show it."""

from collections.abc import Iterator

from modespec.evidence.documents import Json
from modespec.exports.wording import unit_label
from modespec.typesetting.blocks import (
    Field,
    Text,
    chapter,
    code,
    code_column,
    column,
    entry,
    faint,
    joined,
    listing,
    page_of,
    paragraph,
    place,
    reference,
    section,
    state,
    strong,
    table,
)

# A unit that is dead fails every scenario in the same way, and would fill hundreds of pages.
MAX_TIMELINES = 50
_LAST_EVENTS = 20


def failures(evidence: Json) -> Json:
    parts = (_requirements, _properties, _scenarios, _assurance)
    blocks = [block for part in parts for block in part(evidence)]
    nothing = paragraph(
        "No check of this run failed. That says nothing of open and manual requirements."
    )
    return chapter("Failures", blocks or [nothing])


def _requirements(evidence: Json) -> Iterator[Json]:
    if failed := [each for each in evidence["requirements"] if each["verdict"] == "failed"]:
        yield section(f"Failed requirements ({len(failed):,})")
        ids = code_column("Id", (each["id"] for each in failed))
        yield table(
            [ids, column("Title and reasons"), column("Page", 10, "right")],
            (
                [
                    reference(each["id"]),
                    joined([strong(each["title"]), *each["reasons"]]),
                    page_of(each["id"]),
                ]
                for each in failed
            ),
            dense=True,
        )


def _properties(evidence: Json) -> Iterator[Json]:
    failed = [proof for proof in evidence["proofs"] if proof["outcome"] != "proved"]
    if failed:
        yield section(f"Properties not proved ({len(failed):,})")
    for proof in failed:
        rows: list[Field] = [*_about(proof), ("Result", proof["detail"])]
        if found := proof["counterexample"]:
            project = " --project DIR" if evidence["subject"]["project"] else ""
            rows.append(("Counterexample", listing(found["story"])))
            rows.append(("To run it again", code(f"modespec replay {found['file']}{project}")))
        yield entry("", proof["name"], state(proof["outcome"]), proof["says"], rows)


def _scenarios(evidence: Json) -> Iterator[Json]:
    failed = [each for each in evidence["scenarios"] if each["outcome"] == "failed"]
    if not failed:
        return
    yield section(f"Failed scenarios ({len(failed):,})")
    note = "Each is shown with its first failing run; evidence.json has every run."
    if len(failed) > MAX_TIMELINES:
        note += f" Only the first {MAX_TIMELINES} scenarios are shown with their last exchanges."
    yield paragraph(note)
    for number, scenario in enumerate(failed):
        rows = [*_about(scenario), *_first_failure(scenario, number < MAX_TIMELINES)]
        yield entry("", scenario["name"], state("failed"), "", rows)


def _first_failure(scenario: Json, with_timeline: bool) -> Iterator[Field]:
    runs = [run for run in scenario["runs"] if run["failure"]]
    editions = ", ".join(dict.fromkeys(run["edition"] for run in runs))
    if not runs:
        yield "Runs", "No run gave a result"
        return
    yield "Runs", f"{len(runs)} of {len(scenario['runs'])} failed, in {editions}"
    first, failure = runs[0], runs[0]["failure"]
    example = ", ".join(f"{name}={value}" for name, value in first["example"].items())
    example = example and f"; example {example}"
    yield "First of them", f"{unit_label(first)}{example}"
    yield "Failing step", [code(failure["step"]), faint(f"  line {failure['line']}")]
    yield "Reason", failure["message"]
    if with_timeline and (lines := _last_exchanges(failure)):
        yield "Last exchanges", listing(lines)


def _last_exchanges(failure: Json) -> list[str]:
    """In the standard's terms where the run has a timeline, or else as the unit saw them."""
    lines = []
    for event in (failure.get("timeline") or [])[-_LAST_EVENTS:]:
        clock = "" if event["t"] is None else f"{event['t'] / 1e9:.9f} s"
        arrow = {"to": "->", "from": "<-"}.get(event["direction"], "")
        lines.append(f"{clock:>15}  {arrow:2} {event['text']}")
    return lines or list(failure["exchanges"])


def _assurance(evidence: Json) -> Iterator[Json]:
    failed = [each for each in evidence["assurance"] or () if not each["passed"]]
    if failed:
        yield section(f"Failed checks on the checks ({len(failed):,})")
    for check in failed:
        rows = [("Found", listing(check["story"]))] if check["story"] else []
        title = f"{check['group']}: {check['name']}"
        yield entry("", title, state("failed"), check["detail"], rows)


def _about(check: Json) -> Iterator[Field]:
    linked: Text = joined(map(reference, check["requirements"]), ", ") or "None"
    yield "Requirements", [linked, "  ", place(check)]
