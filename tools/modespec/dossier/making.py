"""One run of `modespec evidence`, from the project's files to the published folder."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from modespec.audit.field_evidence import field_evidence
from modespec.dossier.bench_evidence import bench_evidence, read_runs
from modespec.dossier.contents import counterexample_files, writers
from modespec.dossier.folder import check_folder, publish
from modespec.dossier.input_hashes import Extra, hash_inputs
from modespec.dossier.provenance import provenance
from modespec.evidence.checking import run_checks
from modespec.evidence.documents import Json
from modespec.evidence.matrix import Matrix, load_matrix
from modespec.evidence.mutation_report import for_the_evidence
from modespec.evidence.results_document import evidence_document
from modespec.evidence.verdicts import Checks, Judgement, judge
from modespec.inputs.project import TRANSPONDER, Project
from modespec.reviews.folder import load_reviews
from modespec.reviews.meanings import meanings_of
from modespec.reviews.standing import add_reviews
from modespec.scenarios.profiles import equipment_in, load_profile


@dataclass(frozen=True)
class Made:
    matrix: Matrix
    checks: Checks
    judgements: dict[str, Judgement]
    evidence: Json


def make_dossier(
    folder: Path,
    project: Project,
    extra: Extra,
    on_progress: Callable[[str, int, int], None],
    *,
    assurance: bool,
) -> Made:
    """Whatever can be refused is refused before the first check runs."""
    inputs = hash_inputs(project, extra)
    matrix = load_matrix(project)
    equipment = equipment_in(extra.profile, project) if extra.profile else TRANSPONDER
    model = matrix.parts[equipment].suite.model
    profile = load_profile(extra.profile, model, equipment) if extra.profile else None
    mutation = for_the_evidence(extra.mutation, project) if extra.mutation else None
    field = field_evidence(extra.field, matrix.suite.catalogue) if extra.field else None
    runs = read_runs(extra.bench_results)
    reviews = load_reviews(extra.reviews) if extra.reviews else {}
    meanings = meanings_of(matrix)
    outputs = writers(project)
    check_folder(folder, outputs)

    checks = run_checks(matrix, extra.target, on_progress, assurance=assurance, profile=profile)
    checks = replace(checks, mutation=mutation)
    judgements = judge(matrix, checks)
    evidence = evidence_document(matrix, checks, judgements)
    evidence["field"] = field
    evidence["bench"] = bench_evidence(runs, {each["id"] for each in evidence["requirements"]})
    add_reviews(evidence, matrix, reviews, meanings)
    options: Json = {"assurance": assurance, "profile": extra.profile, "mutation": extra.mutation}
    options["field"] = extra.field
    options["bench"] = ", ".join(path.name for path in extra.bench_results) or None
    config = profile.config if profile else None
    evidence["provenance"] = provenance(model, inputs, options, config)

    inputs.require_unchanged()  # or a writer could stumble over a half-edited file
    files = counterexample_files(checks)
    for done, (name, write) in enumerate(outputs.items()):
        on_progress("Writing", done, len(outputs))
        files[name] = write(evidence)
    publish(folder, files, evidence, inputs)
    on_progress("Writing", len(outputs), len(outputs))
    return Made(matrix, checks, judgements, evidence)
