"""What people have recorded about one requirement, and what has changed since."""

from collections.abc import Iterator

from modespec.dossier.pdf.outcomes import is_attested
from modespec.evidence.documents import Json
from modespec.typesetting.blocks import Field, Text, faint, joined, listing, state

# One changed function makes many requirements suspect, and each would repeat all of it.
MAX_DIFF_LINES = 16


def records(requirement: Json) -> Iterator[Field]:
    review, attestation = requirement["review"], requirement["attestation"]
    if review["accepted"]:
        yield "Review", joined(map(_acceptance, review["accepted"]))
    yield from _changes(review["changes"])
    if attestation:
        yield "Attestation", _attestation(attestation, is_attested(requirement))
        yield from _changes(attestation["changes"])


def _acceptance(record: Json) -> Text:
    what = "Accepted" if record["current"] else "An earlier version was accepted"
    return f"{what} by {record['by']} on {record['date']}. {record['note'] or ''}".strip()


def _attestation(record: Json, closes: bool) -> Text:
    unit = f", for {record['unit']}" if record["unit"] else ""
    made = f"by {record['by']} on {record['date']}{unit}. Reference: {record['reference']}"
    note = f"\n{record['note']}" if record["note"] else ""
    if closes:
        return [state("attested"), f"  {made}{note}"]
    if record["current"]:
        return f"It closes only a manual requirement. It was made {made}{note}"
    return [state("lapsed"), f"  It does not hold for this evidence. It was made {made}{note}"]


def _changes(changes: list[Json]) -> Iterator[Field]:
    for change in changes:
        what = "its own text" if change["kind"] == "text" else f"{change['kind']}: {change['name']}"
        lines = change["diff"]
        if len(lines) > MAX_DIFF_LINES:
            lines = [line for line in lines if not line.startswith(" ")][:MAX_DIFF_LINES]
        shown: list[Text] = [what]
        if len(lines) < len(change["diff"]):
            part = f"{len(lines)} of {len(change['diff'])} lines"
            shown.append(faint(f"  ({part}; evidence.json has them all)"))
        if lines:
            shown.append(listing(lines))
        yield change["change"].capitalize(), shown
