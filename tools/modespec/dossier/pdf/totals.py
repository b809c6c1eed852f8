"""The chapter that counts verdicts by document and by system."""

from collections import defaultdict

from modespec.dossier.pdf.outcomes import is_attested
from modespec.evidence.documents import Json
from modespec.typesetting.blocks import (
    Text,
    chapter,
    column,
    faint,
    fields,
    paragraph,
    section,
    state,
    strong,
    table,
)

_RULES = {
    "verified": "No linked check failed. For the method test, a scenario passed in every edition "
    "that was judged and to which the requirement applies; for analysis, a property was proved. "
    "A scenario is one example: only a proof speaks for every configuration.",
    "failed": "A linked scenario or property did not pass. A skip, a time-out and a proof that is "
    "unproved or vacuous do not pass.",
    "open": "The evidence is not enough. The requirement's entry says what is missing.",
    "manual": "The method is inspection or hardware, so no program here can show it.",
    "not-applicable": "The requirement does not apply to the unit in the profile, and was not "
    "judged.",
}
_RECORDS = {
    "attested": "A named person has stated that a manual requirement is met. It was not tested "
    "here, and its verdict stays manual.",
    "lapsed": "An attestation is on record, but does not hold for this evidence.",
    "accepted": "A reviewer accepted the requirement and its links as they are now.",
    "suspect": "The requirement, or something linked to it, has changed in meaning since it was "
    "accepted. A review changes no verdict.",
}


def verdicts_of(evidence: Json) -> list[str]:
    return [verdict for verdict in _RULES if verdict in evidence["summary"]]


def totals(evidence: Json) -> Json:
    by_document, by_system = defaultdict(list), defaultdict(list)
    for each in evidence["requirements"]:
        for name in {source["document"] for source in each["sources"]} or ["(derived)"]:
            by_document[name].append(each)
        by_system[each["system"]].append(each)
    meanings = {verdict: _RULES[verdict] for verdict in verdicts_of(evidence)} | _RECORDS
    return chapter(
        "Totals",
        [
            section("By document"),
            paragraph(
                "A requirement counts under each document that it cites, and once in All. "
                "Attested is a part of Manual."
            ),
            _counts(evidence, "Document", by_document),
            section("By system"),
            _counts(evidence, "System", by_system),
            section("Words and marks"),
            fields(
                [
                    *((state(name), meaning) for name, meaning in meanings.items()),
                    ("[U+…]", "A character that the fonts lack, given by its Unicode code point."),
                ]
            ),
        ],
    )


def _counts(evidence: Json, title: str, groups: dict[str, list[Json]]) -> Json:
    verdicts = verdicts_of(evidence)

    def figures(members: list[Json]) -> list[Text]:
        counts = [sum(each["verdict"] == verdict for each in members) for verdict in verdicts]
        counts += [len(members), sum(map(is_attested, members))]
        return [f"{count:,}" if count else faint("0") for count in counts]

    titles = [verdict.replace("-", " ").capitalize() for verdict in verdicts]
    titles += ["Total", "Attested"]
    rows = [[name, *figures(groups[name])] for name in sorted(groups, key=lambda n: n.strip("("))]
    rows.append([strong(each) for each in ("All", *figures(evidence["requirements"]))])
    return table([column(title), *(column(each, 19, "right") for each in titles)], rows)
