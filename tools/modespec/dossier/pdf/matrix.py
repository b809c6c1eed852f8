"""The traceability matrix: from requirement to evidence, and from clause to requirement."""

from collections import defaultdict
from collections.abc import Iterator

from modespec.dossier.pdf.ids import id_order
from modespec.dossier.pdf.outcomes import Outcomes, is_attested, verdict_of
from modespec.dossier.pdf.totals import verdicts_of
from modespec.evidence.documents import Json
from modespec.requirements.clauses import clause_order
from modespec.typesetting.blocks import (
    MARKS,
    Text,
    chapter,
    code,
    code_column,
    column,
    in_columns,
    joined,
    narrow,
    page_of,
    paragraph,
    section,
    state,
    strong,
    table,
)


def matrix(evidence: Json, outcomes: Outcomes) -> Json:
    return chapter("Traceability matrix", [*_forward(evidence, outcomes), *_backward(evidence)])


def _forward(evidence: Json, outcomes: Outcomes) -> Iterator[Json]:
    ordered = sorted(evidence["requirements"], key=lambda each: id_order(each["id"]))
    yield section("From requirement to evidence")
    yield paragraph(
        "In order of id. Model counts the linked elements; Proved and Passed count the linked "
        "properties and scenarios. The entry on the page given names them all. Review is blank "
        "where there has been none."
    )
    yield table(
        [
            code_column("Id", (each["id"] for each in ordered)),
            column("Title"),
            *(column(title, 13, "center") for title in ("Model", "Proved", "Passed")),
            column("Verdict", 31),
            column("Review", 16),
            column("Page", 9, "right"),
        ],
        (_row(each, outcomes) for each in ordered),
        dense=True,
    )


def _row(requirement: Json, outcomes: Outcomes) -> list[Text]:
    proofs = [outcomes.of_property(each) for each in requirement["properties"]]
    runs = [outcomes.of_scenario(requirement, each) for each in requirement["scenarios"]]
    verdict, review = verdict_of(requirement), requirement["review"]["status"]
    return [
        code(requirement["id"]),
        requirement["title"],
        str(len(requirement["model"]) or ""),
        f"{proofs.count('proved')} of {len(proofs)}" if proofs else "",
        f"{runs.count('passed')} of {len(runs)}" if runs else "",
        verdict | {"text": "manual, attested"} if is_attested(requirement) else verdict,
        "" if review == "unreviewed" else state(review),
        page_of(requirement["id"]),
    ]


def _backward(evidence: Json) -> Iterator[Json]:
    citing: dict[str, dict[str, dict[str, str]]] = defaultdict(lambda: defaultdict(dict))
    for each in evidence["requirements"]:
        for source in each["sources"]:
            citing[source["document"]][source["clause"]][each["id"]] = each["verdict"]
    yield section("From clause to requirement")
    legend = joined(map(state, verdicts_of(evidence)), "    ")
    yield paragraph("Each cited clause, with the verdicts of its requirements:\n", legend)
    yield in_columns(
        table(
            [column(narrow(document), 24), column("Requirements")],
            (
                [narrow(clause), _marked(clauses[clause])]
                for clause in sorted(clauses, key=clause_order)
            ),
            dense=True,
        )
        for document, clauses in sorted(citing.items())
    )


def _marked(verdicts: dict[str, str]) -> Text:
    def marked(name: str) -> Text:
        if verdicts[name] == "failed":
            return [state("failed") | {"text": ""}, "\u00a0", strong(narrow(name))]
        return [f"{MARKS[verdicts[name]]}\u00a0", narrow(name)]

    return joined(map(marked, sorted(verdicts, key=id_order)), "  ")
