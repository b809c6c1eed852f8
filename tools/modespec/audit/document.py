"""The audit of several logs, as the JSON document that users' programs read."""

import hashlib
from collections import Counter
from collections.abc import Callable, Sequence

from modespec import __version__
from modespec.audit.auditing import LogAudit
from modespec.audit.chance import FALSE_ALARM
from modespec.audit.findings import FORMAT_VERSION, KIND, VERDICTS, Json
from modespec.audit.rulebook import Rulebook
from modespec.language import Model
from modespec.logs.sources import Source
from modespec.surveillance.decoding import Decoder
from modespec.surveillance.log_decoding import LogDecoding

_NEEDS_PARITY = "an audit needs them, to tell damage from a fault"


def audit_logs(
    sources: Sequence[Source],
    rules: Rulebook,
    receiver: Model,
    report: Callable[[str], None],
    *,
    with_plots: bool = False,
) -> tuple[Json, int]:
    """The document, and how many sources were no log. Each log has its own clock and aircraft."""
    audits, refused = [], 0
    for source in sources:
        decoding = LogDecoding(Decoder(receiver), report, without_parity=_NEEDS_PARITY)
        audit = LogAudit(rules, with_plots=with_plots).read(decoding.batches([source]))
        refused += decoding.refused_sources
        if not decoding.refused_sources:
            audits.append((source, audit))
    return _document(audits, rules), refused


def _document(audits: Sequence[tuple[Source, LogAudit]], rules: Rulebook) -> Json:
    aircraft: list[Json] = []
    findings: list[Json] = []
    for number, (_, audit) in enumerate(audits):
        for address, record in sorted(audit.aircraft.items()):
            whose = {"address": f"{address:06X}", "log": number}
            plots = {"plots": record.plots} if record.plots else {}
            aircraft.append(whose | {"frames": record.frames} | record.reception | plots)
            findings += [
                whose
                | {"requirement": requirement, "verdict": finding.verdict, "monitor": monitor}
                | {"reason": finding.reason, "frames": list(finding.frames)}
                for requirement, (monitor, finding) in sorted(record.findings.items())
            ]
    counts = Counter(finding["verdict"] for finding in findings)
    cited = (
        rules.catalogue.requirements[key] for key in sorted({f["requirement"] for f in findings})
    )
    return {
        "kind": KIND,
        "format_version": FORMAT_VERSION,
        "modespec": __version__,
        "false_alarm_probability": FALSE_ALARM,
        "summary": {verdict: counts[verdict] for verdict in VERDICTS},
        "logs": [_log(source, audit) for source, audit in audits],
        "requirements": [
            {"id": str(each.id), "title": each.title, "text": each.text}
            | {"sources": [str(source) for source in each.sources]}
            for each in cited
        ],
        "aircraft": aircraft,
        "findings": findings,
    }


def _log(source: Source, audit: LogAudit) -> Json:
    digest = None
    if source.path and source.path.is_file():
        with source.path.open("rb") as file:
            digest = hashlib.file_digest(file, "sha256").hexdigest()
    resolution = audit.clock.resolution_s
    return {
        "name": source.path.name if source.path else source.name,
        "sha256": digest,
        "frames": audit.frames,
        "frames_judged": sum(each.frames for each in audit.aircraft.values()),
        "failed_parity": audit.failed_parity,
        "aircraft": len(audit.aircraft),
        "resolution_s": None if resolution is None else round(resolution, 6),
    }
