"""The chapter on what has no link, in both directions."""

from modespec.dossier.pdf.ids import id_ranges
from modespec.evidence.documents import Json
from modespec.typesetting.blocks import chapter, paragraph, section, small_print, strong

_ABOVE = {
    "shalls_without_requirement": "Clauses with a “shall” that no requirement cites",
    "requirements_without_model": "Requirements without a model element",
    "requirements_without_property": "Requirements without a property",
    "requirements_without_scenario": "Requirements without a scenario",
}
_BELOW = {
    "transitions_without_requirement": "Transitions without a requirement",
    "properties_without_requirement": "Properties without a requirement",
    "scenarios_without_requirement": "Scenarios without a requirement",
}


def gaps(evidence: Json) -> Json:
    found = evidence["gaps"]
    blocks = [
        paragraph(
            "Gaps are in the project's links, whatever the subject. A manual requirement needs no "
            "model element, property or scenario, and is not listed."
        )
    ]
    for heading, titles in (
        ("From the standards to the evidence", _ABOVE),
        ("From the evidence to the requirements", _BELOW),
    ):
        blocks.append(section(heading))
        for key, title in titles.items():
            members = found[key]
            if not members:
                blocks.append(small_print(strong(f"{title}: none")))
                continue
            names = (
                id_ranges(members)
                if key.startswith("requirements")
                else "\n".join(map(_stray, members))
            )
            blocks.append(small_print([strong(f"{title}: {len(members):,}"), "\n", names]))
    if orphans := [each["requirement"] for each in evidence.get("orphaned_reviews", ())]:
        title = f"Reviewed or attested, but no longer a requirement: {len(orphans):,}"
        blocks.append(small_print([strong(title), "\n", ", ".join(orphans)]))
    return chapter("Gaps", blocks)


def _stray(gap: Json) -> str:
    if "clause" in gap:
        return f"{gap['document']} {gap['clause']} ({', '.join(map(str, gap['shalls']))})"
    return f"{gap['name']} ({gap['file']}:{gap['line']})"
