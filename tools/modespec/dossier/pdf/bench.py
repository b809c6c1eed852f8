"""What the test bench found: its chapter, and its lines beside each requirement."""

from collections import defaultdict
from collections.abc import Iterator

from modespec.evidence.documents import Json
from modespec.typesetting import blocks
from modespec.typesetting.blocks import Field, Text, column, faint, joined, state, strong, table


def bench(found: Json) -> Json:
    about = blocks.paragraph(
        "Each run is about the subject that it names, and changes no verdict. Its own report has "
        "every figure and diagram."
    )
    runs = [block for run in found["runs"] for block in _run(run, found["requirements"])]
    return blocks.chapter("Test bench", [about, *runs])


def bench_runs(found: Json | None) -> Iterator[Field]:
    for run in _runs(found):
        yield f"Bench run {run['number']}", [state(run["outcome"]), f"  {_subject(run)}"]


def bench_lines(found: Json | None) -> dict[str, tuple[bool, Text]]:
    """For each requirement: whether it failed, and a line for each run with its worst outcome."""
    lines: dict[str, tuple[bool, Text]] = {}
    for each in found["requirements"] if found else ():
        by_run = defaultdict(list)
        for result in each["results"]:
            by_run[result["run"]].append(result)
        own = (_line(run, by_run[run["number"]]) for run in _runs(found) if run["number"] in by_run)
        lines[each["id"]] = each["outcome"] == "failed", joined(own)
    return lines


def _runs(found: Json | None) -> list[Json]:
    return found["runs"] if found else []


def _line(run: Json, results: list[Json]) -> Text:
    outcome = results[0]["outcome"]
    procedures = dict.fromkeys(each["procedure"] for each in results if each["outcome"] == outcome)
    return [state(outcome), f"  {', '.join(procedures)} in run {run['number']}: {_subject(run)}"]


def _subject(run: Json) -> str:
    labels = ", ".join(each["label"].lower() for each in run["warnings"])
    return f"{run['subject']} ({labels})" if labels else str(run["subject"])


def _run(run: Json, requirements: list[Json]) -> Iterator[Json]:
    yield blocks.section(f"Run {run['number']}")
    rows: list[Field] = [
        ("Subject", run["subject"]),
        ("Outcome", [state(run["outcome"]), f"  {run['count']}"]),
        *((strong(each["label"]), strong(each["text"])) for each in run["warnings"]),
        *((each["label"], each["text"]) for each in run["facts"]),
    ]
    if run["unknown_requirements"]:
        rows.append(("Not in this dossier", ", ".join(run["unknown_requirements"])))
    yield blocks.fields(rows)
    failed = [
        [blocks.reference(each["id"]), result["procedure"], *_figures(result)]
        for each in requirements
        for result in each["results"]
        if result["run"] == run["number"] and result["outcome"] == "failed"
    ]
    if failed:
        columns = [column("Id", 20), column("Procedure", 26), column("Failed result")]
        yield table([*columns, column("Value", 28), column("Limits", 28)], failed, dense=True)
    procedures = (
        [state(each["verdict"]), each["id"], [each["title"], faint(f"  {each['reason']}")]]
        for each in run["procedures"]
    )
    columns = [column("Verdict", 24), column("Procedure", 26), column("Title")]
    yield table(columns, procedures, dense=True)


def _figures(result: Json) -> list[Text]:
    lines = (each for each in (result["detail"], *result["failures"][:1]) if each)
    return [joined([result["name"], *map(faint, lines)]), result["value"], result["limits"]]
