"""The chapter on what an audit of recorded traffic found."""

from modespec.audit.findings import VERDICTS
from modespec.evidence.documents import Json
from modespec.typesetting.blocks import chapter, code_column, column, paragraph, reference, table


def field(found: Json) -> Json:
    results = found["requirements"]
    ids = code_column("Id", (each["id"] for each in results))
    violations = [
        [reference(each["id"]), violation["address"], violation["log"], violation["reason"]]
        for each in results
        for violation in each["violations"]
    ]
    blocks = [
        paragraph(
            f"An audit of recorded traffic judged {found['aircraft']:,} aircraft. It is about "
            "those aircraft, not about the subject, and changes no verdict."
        ),
        table(
            [column("Log", 45), column("Frames", 20, "right"), column("SHA-256")],
            ([log["name"], f"{log['frames']:,}", log["sha256"] or ""] for log in found["logs"]),
            dense=True,
        ),
        table(
            [ids, *(column(f"Aircraft {verdict}", 40, "right") for verdict in VERDICTS)],
            (
                [reference(each["id"]), *(f"{each['aircraft'][key]:,}" for key in VERDICTS)]
                for each in results
            ),
            dense=True,
        ),
    ]
    if violations:
        columns = [ids, column("Address", 18), column("Log", 35), column("Violation")]
        blocks.append(table(columns, violations, dense=True))
    return chapter("Field evidence", blocks)
