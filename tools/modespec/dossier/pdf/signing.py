"""What a signature stands under: the title page, the lines on every page, and the block itself."""

from collections.abc import Iterator

from modespec.dossier.pdf.bench import bench_runs
from modespec.dossier.pdf.configuration import revision, when
from modespec.dossier.pdf.totals import verdicts_of
from modespec.evidence.documents import Json
from modespec.evidence.mutation_text import score_of
from modespec.exports.wording import IN_SIMULATION, in_simulation
from modespec.typesetting.blocks import (
    Field,
    Text,
    chapter,
    code,
    fields,
    paragraph,
    signature_block,
    state,
    strong,
)

_MEANINGS = {
    "verified": "Shown by checks of this run, and none failed",
    "failed": "A linked check did not pass",
    "open": "Not enough evidence yet",
    "manual": "Needs a person or an instrument",
    "not-applicable": "Does not apply to the unit in the profile",
}
_LONGEST_RUNNING_SUBJECT = 90


def title_page(evidence: Json) -> Json:
    return {
        "subject": _subject(evidence),
        "verdicts": [
            {
                "state": state(verdict),
                "count": f"{evidence['summary'][verdict]:,}",
                "meaning": _MEANINGS[verdict],
            }
            for verdict in verdicts_of(evidence)
        ],
        "facts": fields([*_results(evidence), *_identity(evidence)]),
        "caveats": list(_caveats(evidence)),
    }


def running_lines(evidence: Json) -> Json:
    """So that a loose page still says which evidence it is from."""
    subject = " ".join(_subject(evidence).split())
    if len(subject) > _LONGEST_RUNNING_SUBJECT:
        subject = f"{subject[:_LONGEST_RUNNING_SUBJECT]}…"
    inputs = evidence["provenance"]["inputs_sha256"][:16]
    return {
        "subject": subject,
        "footer": f"modespec certifies nothing  ·  {when(evidence)}  ·  inputs {inputs}",
    }


def signatures(evidence: Json) -> Json:
    counts = ", ".join(
        f"{evidence['summary'][verdict]:,} {verdict.replace('-', ' ')}"
        for verdict in verdicts_of(evidence)
    )
    return chapter(
        "Signatures",
        [
            paragraph(
                "A signature below is for this document alone, as made from the inputs with this "
                "hash. It is the signer's own statement: modespec certifies nothing."
            ),
            fields([("Subject", _subject(evidence)), ("Verdicts", counts), *_identity(evidence)]),
            signature_block(["Prepared", "Reviewed", "Approved"]),
        ],
    )


def _subject(evidence: Json) -> str:
    description: str = evidence["subject"]["description"]
    profile = evidence["subject"]["profile"]
    if profile and profile["name"] not in description:
        return f"{profile['name']}: {description}"
    # It may begin with the unit's name, whose case is not ours to change.
    return f"T{description[1:]}" if description.startswith("the ") else description


def _identity(evidence: Json) -> Iterator[Field]:
    yield "Created", f"{when(evidence)}, by modespec {evidence['modespec']}"
    yield "Revision", revision(evidence)
    yield "Inputs (SHA-256)", code(evidence["provenance"]["inputs_sha256"])


def _results(evidence: Json) -> Iterator[Field]:
    yield "Requirements", f"{len(evidence['requirements']):,}"
    runs = [run["outcome"] == "passed" for each in evidence["scenarios"] for run in each["runs"]]
    yield "Scenario runs", _share(runs, "passed")
    if evidence["subject"]["proofs_credited"]:
        yield "Properties", _share([p["outcome"] == "proved" for p in evidence["proofs"]], "proved")
    else:
        yield "Properties", "None was run or credited"
    checks = evidence["assurance"]
    passed = "Not run" if checks is None else _share([c["passed"] for c in checks], "passed")
    yield "Checks on the checks", passed
    if mutation := evidence["mutation"]:
        partial = "" if mutation["complete"] else ", in a partial run"
        yield "Mutants caught", f"{score_of(mutation['summary'])}{partial}"
    yield from bench_runs(evidence.get("bench"))
    reviews = evidence["reviews"]
    statuses = ("accepted", "suspect", "unreviewed")
    yield "Reviews", ", ".join(f"{reviews[status]:,} {status}" for status in statuses)
    if reviews["attested"]:
        yield "Attested", f"{reviews['attested']:,}, on a person's word and not by a test"


def _share(passes: list[bool], word: str) -> Text:
    share = f"{sum(passes):,} of {len(passes):,} {word}"
    return share if all(passes) else [strong(share), "  ", state("failed")]


def _caveats(evidence: Json) -> Iterator[Text]:
    yield [strong("modespec certifies nothing."), " It produces evidence, for people to judge."]
    if evidence["subject"]["target"].startswith("sdr:"):
        yield "Times and levels are those of a software radio, which is no calibrated instrument."
    else:
        yield (
            "Scenarios exchange frames on a simulated clock. Passing them says nothing about a "
            "real transmitter."
        )
    if simulated := sum(map(in_simulation, evidence["requirements"])):
        yield f"Of those verified, {simulated:,} are about pulses, and are {IN_SIMULATION} only."
    if not evidence["subject"]["proofs_credited"]:
        yield "Proofs about the model say nothing of this unit, so none was run or credited."
    if evidence["subject"]["profile"]:
        yield "The profile is taken as given. It decides which requirements apply."
    if "do181d" in evidence["documents"]:
        yield "The DO-181 sources are a draft and two working papers, not the published standard."
    yield "The counts are of the requirements listed here, not of all that the standards ask."
