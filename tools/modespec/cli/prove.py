"""`modespec prove`."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from modespec.cli.options import ProjectOption, chosen_project
from modespec.inputs.errors import InputError, Location
from modespec.inputs.project import qualified

if TYPE_CHECKING:
    from modespec.proof import Run


def prove(
    context: typer.Context,
    selection: Annotated[
        list[str] | None,
        typer.Argument(help="Property names, topics, folders, files, requirement ids or clauses."),
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where counterexamples go.")] = Path(
        "counterexamples"
    ),
    smtlib: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Also write each proof obligation there, as SMT-LIB."),
    ] = None,
    project: ProjectOption = None,
) -> None:
    """Prove the properties by induction."""
    from modespec import proof
    from modespec.evidence.property_selection import selected_properties

    chosen = selected_properties(chosen_project(context, project), selection or [])
    proved = failed = 0
    for part, names in chosen.items():
        model, properties = part.suite.model, part.properties
        if smtlib is not None:
            from modespec.assurance.smtlib import export

            folder = smtlib / qualified(part.name, "")
            print(export(model, properties, names, folder), flush=True)
        for result in proof.prove(model, properties, names):
            claim, name = properties.all[result.name], qualified(part.name, result.name)
            print(f"{result.outcome:9}{name}  {' '.join(claim.verifies)}".rstrip(), flush=True)
            if result.outcome == "proved":
                proved += 1
                continue
            failed += 1
            print(f"  {claim.where}: {claim.says}\n  {result.detail}")
            if run := result.counterexample:
                print(*(f"    {line}" for line in run.story), sep="\n")
                print(f"  modespec replay {_saved(run, part.name, out)} --target T")
    print(f"{proved} proved, {failed} failed")
    raise typer.Exit(1 if failed else 0)


def _saved(run: "Run", part: str, folder: Path) -> Path:
    from modespec.evidence.counterexamples import file_name, stored

    path = folder / file_name(qualified(part, run.claim))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(stored(run, part), indent=1) + "\n", "utf-8")
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", Location(path)) from None
    return path
