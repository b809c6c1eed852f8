"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from modespec import __version__
from modespec.inputs.errors import InputError
from modespec.inputs.project import Project

ProjectOption = Annotated[
    Path | None,
    typer.Option(
        "--project", metavar="DIR", help="Read your own spec, model, properties and features."
    ),
]
TargetOption = Annotated[
    str, typer.Option("--target", metavar="T", help="model, runtime, rf, exec:COMMAND or sdr:ARGS.")
]
ProfileOption = Annotated[
    Path | None,
    typer.Option(
        "--profile",
        metavar="FILE",
        help="The unit's edition, level and options: YAML, JSON or TOML.",
    ),
]
PartOption = Annotated[
    str | None, typer.Option("--part", metavar="NAME", help="Only this part, such as receiver.")
]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"modespec {__version__}")
        raise typer.Exit


def global_options(
    context: typer.Context,
    project: ProjectOption = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """The Mode S transponder standards as an executable, proved model."""
    context.obj = project


def chosen_project(context: typer.Context, folder: Path | None) -> Project:
    """`--project` may stand before or after the command's name."""
    return Project.locate(folder or context.obj)


def chosen_part(project: Project, name: str) -> Project:
    parts = {each.part: each for each in project.parts()}
    if name not in parts:
        raise InputError(f"the project has no part {name}: it has {', '.join(parts)}")
    return parts[name]
