"""The chapter that gives each requirement in full, topic by topic."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import PurePosixPath

from modespec.dossier.pdf.bench import bench_lines
from modespec.dossier.pdf.outcomes import Outcomes, is_attested, verdict_of
from modespec.dossier.pdf.records import records
from modespec.evidence.documents import Json
from modespec.typesetting.blocks import (
    Field,
    Text,
    chapter,
    code,
    entry,
    faint,
    joined,
    paragraph,
    section,
    state,
    strong,
)


def requirements(evidence: Json, outcomes: Outcomes) -> Json:
    topics = defaultdict(list)
    for each in evidence["requirements"]:
        topics[each["file"]].append(each)
    scores = evidence["mutation"]["requirements"] if evidence["mutation"] else {}
    on_the_bench = bench_lines(evidence.get("bench"))
    blocks = [
        paragraph(
            "One section for each file of requirements. Numbers in brackets after a clause say "
            "which of its “shall”s are meant. The text of each interpretation, model element, "
            "property and scenario is in index.html."
        )
    ]
    for file, members in topics.items():
        blocks.append(section(_topic(file, members)))
        blocks += (
            _entry(each, outcomes, scores.get(each["id"]), on_the_bench.get(each["id"]))
            for each in members
        )
    return chapter("Requirements", blocks)


def _topic(file: str, members: list[Json]) -> str:
    """With the prefix of its ids, so that the contents page leads from an id to its pages."""
    prefix = Counter(each["id"].partition("-")[0] for each in members).most_common(1)[0][0]
    return f"{prefix} ({PurePosixPath(file).name})"


def _entry(
    requirement: Json, outcomes: Outcomes, score: Json | None, bench: tuple[bool, Text] | None
) -> Json:
    status = [verdict_of(requirement)]
    if is_attested(requirement):
        status.append(state("attested"))
    rows = [*_origin(requirement), *_links(requirement, outcomes)]
    if score:
        rows.append(("Mutation", _mutation(score)))
    if bench:
        has_failed, lines = bench
        status += [state("bench-failed")] if has_failed else []
        rows.append(("Test bench", lines))
    # The reason for "verified" only adds up the rows above.
    if requirement["reasons"] and requirement["verdict"] != "verified":
        rows.append(("Why", "\n".join(requirement["reasons"])))
    rows += records(requirement)
    name, title, text = requirement["id"], requirement["title"], requirement["text"]
    review = requirement["review"]["status"]
    status.insert(0, faint(review) if review == "unreviewed" else state(review))
    return entry(name, title, joined(status, "   "), text, rows, anchor=True)


def _origin(requirement: Json) -> Iterator[Field]:
    method = f"by {requirement['method']}"
    if requirement["depth"]:
        method += f" at {requirement['depth']} depth"
    if requirement["disposition"]:
        method += f" ({requirement['disposition']})"
    applies: Text = (
        "" if requirement["applies"] == "true" else [" if ", code(requirement["applies"])]
    )
    yield "Applies to", [requirement["system"], applies, f"; {method}"]
    clauses = defaultdict(list)
    for source in requirement["sources"]:
        shalls = f"\u00a0({', '.join(map(str, source['shalls']))})" if source["shalls"] else ""
        clauses[source["document"]].append(source["clause"] + shalls)
    if clauses:
        yield "Sources", "; ".join(f"{name} {', '.join(each)}" for name, each in clauses.items())
    if requirement["derived"]:
        yield "Derived", requirement["derived"]
    if requirement["differs_from"]:
        yield "Differs from", ", ".join(requirement["differs_from"])
    if requirement["interpretations"]:
        yield "Interpretations", ", ".join(requirement["interpretations"])


def _links(requirement: Json, outcomes: Outcomes) -> Iterator[Field]:
    names = defaultdict(list)
    for element in requirement["model"]:
        names[element["kind"]].append(element["name"])
    if names:
        kinds = (f"{kind}{'s' * (len(each) > 1)} {', '.join(each)}" for kind, each in names.items())
        yield "Model", "; ".join(kinds)
    if claims := requirement["properties"]:
        yield (
            "Properties",
            joined([state(outcomes.of_property(c)), f"  {c['name']}"] for c in claims),
        )
    if scenarios := requirement["scenarios"]:
        yield "Scenarios", joined(_scenario(requirement, each, outcomes) for each in scenarios)


def _scenario(requirement: Json, scenario: Json, outcomes: Outcomes) -> Text:
    runs = outcomes.runs(requirement, scenario)
    count = _counted(runs.total(), "run")
    if failed := runs.total() - runs["passed"]:
        count = f"{failed} of {count}"
    outcome = state(outcomes.of_scenario(requirement, scenario))
    return [outcome, f"  {scenario['name']}" + (f" ({count})" if runs else "")]


def _mutation(score: Json) -> Text:
    real = score["mutants"] - score["equivalent"]
    text = f"Of {_counted(real, 'mutant')}, its scenarios caught {score['by_scenarios']}"
    if score["by_proofs"]:
        text += f" and its proofs {score['by_proofs']}"
    if score["equivalent"]:
        text += f"; {score['equivalent']} more proved equivalent"
    if score["false_link"]:
        return [f"{text}. ", strong("False link."), f" {score['reason'] or 'No reason is given.'}"]
    return text


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
