"""`modespec mutate`."""

from pathlib import Path
from typing import Annotated

import typer

from modespec.cli.options import ProjectOption, chosen_project


def mutate(
    context: typer.Context,
    selection: Annotated[
        list[str] | None,
        typer.Argument(
            help="Requirement ids, clauses, topics, folders, definitions or transitions."
        ),
    ] = None,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The report.")] = Path("mutation.json"),
    resume: Annotated[
        bool, typer.Option("--resume", help="Go on with a run that was cut off.")
    ] = False,
    sample: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Only N, drawn at random.")
    ] = None,
    seed: Annotated[int, typer.Option(help="For --sample.")] = 0,
    survivors_of: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Leave out what this report has settled.")
    ] = None,
    proofs: Annotated[bool, typer.Option(help="Also ask which properties catch each.")] = True,
    all_scenarios: Annotated[
        bool, typer.Option("--all-scenarios", help="With a selection: not only the linked ones.")
    ] = False,
    project: ProjectOption = None,
) -> None:
    """Change the model in one place at a time, and see whether the evidence fails."""
    from modespec.cli.progress import progress_bars
    from modespec.evidence.documents import as_text
    from modespec.evidence.matrix import load_matrix
    from modespec.evidence.mutation_report import Choice, mutation_report
    from modespec.evidence.mutation_text import mutation_text
    from modespec.evidence.output_files import replace_files
    from modespec.proof import check_model

    matrix = load_matrix(chosen_project(context, project))
    check_model(matrix.suite.model)
    choice = Choice(tuple(selection or ()), sample, seed, survivors_of, proofs, all_scenarios)
    with progress_bars() as update:
        report = mutation_report(
            matrix, choice, out.with_name(f"{out.name}.partial"), resume, update
        )
    replace_files({out: as_text(report)})
    print(*mutation_text(report), sep="\n")
    unexplained = any(m["fate"] == "survived" and not m["reason"] for m in report["mutants"])
    false_links = any(
        row["false_link"] and not row["reason"] for row in report["requirements"].values()
    )
    raise typer.Exit(1 if unexplained or false_links else 0)
