"""`modespec verify`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from modespec.cli.options import ProjectOption, chosen_project
from modespec.inputs.errors import InputError, Location
from modespec.inputs.quoting import quoted


def verify(
    context: typer.Context,
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A folder of modespec evidence.")],
    project: ProjectOption = None,
    outputs_only: Annotated[
        bool, typer.Option("--outputs-only", help="Check the dossier alone, without its project.")
    ] = False,
    reviews: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where the reviews are now.")
    ] = None,
    profile: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Where the profile is now.")
    ] = None,
    mutation: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Where the mutation report is now.")
    ] = None,
    field: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Where the audit.json is now.")
    ] = None,
    bench: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Where each results.json is now, in the same order."),
    ] = None,
    target: Annotated[
        str | None, typer.Option(metavar="exec:COMMAND", help="Where the unit is now. Not run.")
    ] = None,
) -> None:
    """Check that a dossier is whole, and still matches the project."""
    from modespec.bench.stored import results_file
    from modespec.dossier.input_hashes import Extra
    from modespec.dossier.verifying import Remark, verify_inputs, verify_outputs

    own = project or context.obj
    if outputs_only and any((own, reviews, profile, mutation, field, bench, target)):
        raise InputError("--outputs-only checks no input, so it takes no other option")
    if target is not None and not target.startswith("exec:"):
        raise InputError(f"--target must be exec:COMMAND here, not {quoted(target)}")
    if reviews and not reviews.is_dir():
        raise InputError("there is no such folder of reviews", Location(reviews))
    manifest, of_outputs = verify_outputs(folder)
    of_inputs = []
    if manifest and outputs_only:
        of_inputs = [Remark("not checked", f"all {len(manifest.inputs)} inputs")]
    elif manifest:
        if (name := manifest.subject.get("project")) and not own:
            cause = f"was made from the project {quoted(str(name))}: name its folder with --project"
            raise InputError(f"{cause}, or use --outputs-only", Location(folder))
        reviews = reviews or (own or Path()) / "reviews"
        runs = tuple(map(results_file, bench or ()))
        extra = Extra(target or "", profile, mutation, reviews, field, bench_results=runs)
        of_inputs = verify_inputs(manifest, chosen_project(context, project), extra)

    remarks = [*of_outputs, *of_inputs]
    for remark in sorted(remarks, key=lambda remark: not remark.fails):
        _say(f"{remark.kind:<13}{remark.text}")
    if manifest is None or any(remark.fails for remark in of_outputs):
        _say("The dossier is not as modespec wrote it.")
    else:
        _say(f"The dossier is whole: {len(manifest.outputs)} files match the manifest.")
    if manifest is None or outputs_only:
        _say("Whether the evidence matches the project was not checked.")
    elif any(remark.fails for remark in of_inputs):
        _say("The evidence no longer matches the project.")
    else:
        total = len(manifest.inputs)
        checked = total - sum(remark.kind == "not checked" for remark in of_inputs)
        _say(f"The project matches the manifest: {checked} of {total} inputs were checked.")
    raise typer.Exit(int(any(remark.fails for remark in remarks)))


def _say(line: str) -> None:
    """File names and manifests are other people's text, which a terminal must not obey."""
    shown = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in line)
    encoding = sys.stdout.encoding or "utf-8"
    print(shown.encode(encoding, "backslashreplace").decode(encoding))
