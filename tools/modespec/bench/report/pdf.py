"""report.pdf: the same as the page, to print and sign."""

from collections.abc import Iterator
from datetime import UTC, datetime

from modespec.bench import wording
from modespec.bench.report import contents, standing
from modespec.bench.report.drawing import drawing
from modespec.bench.report.standing import Json
from modespec.typesetting import blocks, typeset
from modespec.typesetting.blocks import Text, column, faint, state, strong, table

_LONGEST_RUNNING_SUBJECT = 90


def report_pdf(document: Json) -> bytes:
    """The same results always give the same bytes."""
    titles = document["requirements"]
    procedures = [block for each in document["procedures"] for block in _procedure(each, titles)]
    chapters = [
        blocks.chapter("Verdicts", _verdicts(document)),
        *([blocks.chapter("Procedures", procedures)] if procedures else []),
        *([_interpretations(document)] if document["interpretations"] else []),
        *([_index(document)] if contents.by_requirement(document) else []),
        _signatures(document),
    ]
    whole = {
        "title": standing.TITLE,
        "running": _running_lines(document),
        "front": _front(document),
        "contents": False,
        "chapters": chapters,
    }
    return typeset(whole, datetime.fromisoformat(document["updated"]).astimezone(UTC))


def _front(run: Json) -> Json:
    return {
        "subject": standing.subject_text(run),
        "banner": {"headline": _headline(run), "warnings": _warnings(run)},
        "verdicts": [
            {"state": state(verdict), "count": f"{run['summary'][verdict]:,}", "meaning": meaning}
            for verdict, meaning in standing.MEANINGS.items()
        ],
        "facts": blocks.fields(standing.facts(run)),
        "caveats": list(standing.limits_of_the_report(run)),
    }


def _headline(run: Json) -> Text:
    outcome, count = standing.headline(run)
    return [state(outcome), f"   {count}"]


def _warnings(run: Json) -> list[Text]:
    return [[strong(f"{label}."), f" {text}"] for label, text in standing.warnings(run)]


def _running_lines(run: Json) -> Json:
    """So that a loose page still says what it is from, and cannot pass for more."""
    unit = " ".join(standing.unit_text(run).split())
    if len(unit) > _LONGEST_RUNNING_SUBJECT:
        unit = f"{unit[:_LONGEST_RUNNING_SUBJECT]}…"
    labels = ", ".join(label.lower() for label, _ in standing.warnings(run))
    return {
        "subject": f"{unit}  ·  {labels}" if labels else unit,
        "footer": f"modespec certifies nothing  ·  {standing.when(run['created'])}",
    }


def _verdicts(run: Json) -> Iterator[Json]:
    rows = [
        [
            state(each["verdict"]),
            each["id"],
            [each["title"], faint(f"\n{each['reason']}") if each["reason"] else ""],
            "" if each["verdict"] == standing.NOT_RUN else blocks.page_of(each["id"]),
        ]
        for each in standing.failures_first(run)
    ]
    columns = [column("Verdict", 27), column("Procedure", 30), column("Title")]
    yield table([*columns, column("Page", 12, "right")], rows)
    yield blocks.section("Test set")
    yield blocks.fields(standing.conditions(run))
    yield blocks.caption(["Self-test   ", state(run["self_test"]["verdict"])])
    yield _results(run["self_test"]["results"])


def _procedure(procedure: Json, titles: Json) -> Iterator[Json]:
    name, reason = procedure["id"], procedure["reason"]
    yield blocks.section(f"{name}  {procedure['title']}", name, state(procedure["verdict"]))
    yield blocks.small_print([procedure["about"], faint(f"  ({'; '.join(procedure['sources'])})")])
    if reason and reason != procedure["about"]:
        yield blocks.small_print(strong(reason))
    if procedure["verdict"] == "not-applicable":
        return
    yield table([column("Set-up", 24), column("")], _set_up(procedure, titles), dense=True)
    if procedure["results"]:
        yield _results(procedure["results"])
    if procedure["diagrams"]:
        yield blocks.drawings((each["title"], drawing(each)) for each in procedure["diagrams"])
    for each in procedure["tables"]:
        yield blocks.caption(each["title"])
        rows = contents.without_repeats(each["rows"])
        yield table([column(title) for title in each["columns"]], rows, dense=True)
    if procedure["exchanges"]:
        yield blocks.caption(contents.exchanges_text(procedure))
        yield _exchanges(procedure)
    if procedure["notes"]:
        yield blocks.caption("Notes")
    for note in procedure["notes"]:
        followed = faint(f" ({note['interpretation']})") if note["interpretation"] else ""
        yield blocks.small_print([note["text"], followed])


def _set_up(procedure: Json, titles: Json) -> Iterator[list[Text]]:
    parameters = [
        [f"{about} ({name}): {value}", strong(f".  {remark}") if remark else ""]
        for name, about, value, remark in contents.parameter_rows(procedure)
    ]
    cited = (f"{name} {titles.get(name, '')}".strip() for name in procedure["requirements"])
    rows: list[tuple[str, Text]] = [
        *contents.set_up(procedure),
        ("Parameters", blocks.joined(parameters)),
        ("Requirements", "; ".join(cited)),
        ("Raw data", procedure["raw"] or ""),
    ]
    return ([faint(label), value] for label, value in rows if value)


def _results(results: list[Json]) -> Json:
    rows: list[list[Text]] = []
    for step, own in contents.by_step(results).items():
        rows += [[blocks.band(step)]] if step else []
        for each in own:
            rows.append(_result(each))
            rows += (["", blocks.wide(line)] for line in contents.failures_of(each))
    columns = [column("Outcome", 19), column("Result"), column("Value", 25), column("", 14)]
    return table([*columns, column("Limits", 25), column("Samples", 24)], rows, dense=True)


def _result(result: Json) -> list[Text]:
    cited = faint(f"  {' '.join(result['requirements'])}")
    gauge = contents.gauge_of(result)
    return [
        state(result["outcome"]),
        [result["name"], cited, f"\n{result['detail']}" if result["detail"] else ""],
        wording.value_text(result),
        blocks.gauge(*gauge, is_good=result["outcome"] != "failed") if gauge else "",
        wording.limits_text(result),
        wording.samples_text(result),
    ]


def _exchanges(procedure: Json) -> Json:
    rows = (
        [
            state("right" if each["correct"] else "wrong"),
            *(each[key] for key in ("time", "sent", "expected", "heard")),
        ]
        for each in contents.exchanges_of(procedure)
    )
    columns = [column("Reply", 14), column("Time (s)", 15, "right"), column("Sent", 42)]
    return table([*columns, column("Expected", 38), column("Heard")], rows, dense=True)


def _interpretations(run: Json) -> Json:
    entries = (
        blocks.entry(
            name,
            each["title"],
            "",
            "",
            [("Problem", each["problem"]), ("Reading", each["reading"])],
        )
        for name, each in sorted(run["interpretations"].items())
    )
    return blocks.chapter("Interpretations followed", entries)


def _index(run: Json) -> Json:
    rows: Iterator[list[Text]] = (
        [
            state(contents.worst(*outcomes.values())),
            name,
            run["requirements"].get(name, ""),
            ", ".join(
                id if each == "passed" else f"{id} ({each})" for id, each in outcomes.items()
            ),
        ]
        for name, outcomes in contents.by_requirement(run).items()
    )
    columns = [column("Outcome", 19), column("Id", 19), column("Title"), column("Procedures", 55)]
    about = blocks.paragraph(
        "The worst outcome among the results that cite each. A result may show only part of a "
        "requirement."
    )
    return blocks.chapter("Index by requirement", [about, table(columns, rows, dense=True)])


def _signatures(run: Json) -> Json:
    stated: list[blocks.Field] = [
        ("Subject", standing.subject_text(run)),
        ("Outcome", _headline(run)),
        *standing.warnings(run),
        *standing.facts(run),
    ]
    about = blocks.paragraph(
        "A signature below is for this report alone. It is the signer's own statement: modespec "
        "certifies nothing."
    )
    block = blocks.signature_block(["Tested", "Reviewed", "Approved"])
    return blocks.chapter("Signatures", [about, blocks.fields(stated), block])
