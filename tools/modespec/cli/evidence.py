"""`modespec evidence`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from modespec.cli import conducted as cable
from modespec.cli.options import ProfileOption, ProjectOption, TargetOption, chosen_project
from modespec.cli.review import ReviewsOption


def evidence(
    context: typer.Context,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the dossier.")] = Path(
        "evidence"
    ),
    target: TargetOption = "runtime",
    profile: ProfileOption = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Also fail when a requirement is open.")
    ] = False,
    assurance: Annotated[bool, typer.Option(help="Also run the checks on the checks.")] = True,
    mutation: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Include this report of modespec mutate.")
    ] = None,
    field: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Include this audit.json of modespec audit.")
    ] = None,
    bench: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE",
            help="Include this results.json of modespec bench, or its folder. Repeatable.",
        ),
    ] = None,
    reviews: ReviewsOption = None,
    conducted: cable.ConductedOption = False,
    attenuation: cable.AttenuationOption = None,
    procedure: cable.ProcedureOption = None,
    adapter: cable.AdapterOption = None,
    project: ProjectOption = None,
) -> None:
    """Run every proof and scenario, and write the dossier of verdicts."""
    from modespec.bench.stored import results_file
    from modespec.cli.progress import progress_bars
    from modespec.dossier.contents import PAGE
    from modespec.dossier.input_hashes import Extra
    from modespec.dossier.making import make_dossier
    from modespec.evidence.plain_text import summarize
    from modespec.reviews.folder import reviews_folder

    chosen = chosen_project(context, project)
    radio = cable.on_the_bench(
        target,
        chosen,
        profile,
        conducted=conducted,
        attenuation=attenuation,
        procedure=procedure,
        adapter=adapter,
        needs_adapter=True,
    )
    with_caveats = context.with_resource(radio)
    recorded_in = reviews_folder(project or context.obj, reviews)
    programs = cable.bench_command(target, adapter)
    runs = tuple(map(results_file, bench or ()))
    extra = Extra(with_caveats, profile, mutation, recorded_in, field, programs, runs)
    with progress_bars() as update:
        made = make_dossier(out, chosen, extra, update, assurance=assurance)
    matrix, checks, judgements = made.matrix, made.checks, made.judgements
    print(summarize(matrix, checks, judgements))
    recorded = {key: n for key, n in made.evidence["reviews"].items() if key != "unreviewed"}
    if any(recorded.values()):
        print(f"Reviews       {', '.join(f'{n} {key}' for key, n in recorded.items())}")
    print(f"Report        {out / PAGE}")
    still_open = [name for name, judgement in judgements.items() if judgement.verdict == "open"]
    if strict and still_open:
        more = f" and {len(still_open) - 10} more" if len(still_open) > 10 else ""
        named = ", ".join(still_open[:10])
        print(f"modespec: --strict fails on what is open: {named}{more}", file=sys.stderr)
    uncited = matrix.suite.catalogue.uncited_shalls
    if strict and uncited:
        first = uncited[0].clause
        print(f'modespec: {first.where}: a "shall" of {first} has no requirement', file=sys.stderr)
    raise typer.Exit(0 if checks.passed and not (strict and (still_open or uncited)) else 1)
