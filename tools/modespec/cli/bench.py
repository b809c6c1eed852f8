"""`modespec bench`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from modespec.cli import conducted as cable
from modespec.cli.options import ProfileOption, ProjectOption, TargetOption, chosen_project

bench = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="Run test procedures on a transponder."
)

_SETS = {
    "ramp": "Run EUROCONTROL's ramp set, for an installed unit.",
    "lab": "Run EUROCONTROL's laboratory set, for a unit on a cable.",
    "mops": "Run the test procedures of DO-181D.",
}


def _flag(name: str, about: str) -> Any:
    return typer.Option(name, help=about)


def _option(name: str, metavar: str, about: str, **more: Any) -> Any:
    return typer.Option(name, metavar=metavar, help=about, **more)


def run_set(
    context: typer.Context,
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="PROCEDURE", help="Such as P52 or MOPS-18. By default, all."),
    ] = None,
    target: TargetOption = "rf",
    out: Annotated[Path, _option("--out", "DIR", "The folder for the results.")] = Path("bench"),
    profile: ProfileOption = None,
    edition: Annotated[
        str | None, _option("--edition", "NAME", "Without a profile: annex10, do181d or do181e.")
    ] = None,
    sequence: Annotated[
        Path | None, _option("--sequence", "FILE", "Procedures and parameters, in TOML.")
    ] = None,
    listing: Annotated[bool, _flag("--list", "List the procedures, and run none.")] = False,
    reduced: Annotated[bool, _flag("--reduced", "Run the short version of each.")] = False,
    step: Annotated[bool, _flag("--step", "Ask before each procedure and each step.")] = False,
    resume: Annotated[bool, _flag("--resume", "Go on with an interrupted run.")] = False,
    strict: Annotated[
        bool, _flag("--strict", "Also fail if one is manual or none applies.")
    ] = False,
    verbose: Annotated[bool, _flag("--verbose", "Print every result or parameter.")] = False,
    watch: Annotated[bool, _flag("--watch", "Print the traffic as it passes.")] = False,
    serial: Annotated[str | None, _option("--serial", "TEXT", "The unit's serial number.")] = None,
    registration: Annotated[
        str | None, _option("--registration", "TEXT", "The aircraft's registration.")
    ] = None,
    cable_loss: Annotated[float, _option("--cable-loss", "DB", "Correct for this loss.")] = 0,
    distance: Annotated[
        float, _option("--distance", "M", "Correct for this distance between antennas.")
    ] = 0,
    antenna_gain: Annotated[
        float, _option("--antenna-gain", "DB", "Of both antennas together, with --distance.")
    ] = 0,
    fault: Annotated[
        str | None, _option("--fault", "NAME", "Plant a fault in the simulated unit.")
    ] = None,
    seed: Annotated[int, _option("--seed", "N", "Seeds the bench and the simulated unit.")] = 0,
    jobs: Annotated[
        int | None,
        _option("--jobs", "N", "Simulated units at once. By default, one a core.", min=1, max=64),
    ] = None,
    conducted: cable.ConductedOption = False,
    attenuation: cable.AttenuationOption = None,
    adapter: cable.AdapterOption = None,
    project: ProjectOption = None,
) -> None:
    from modespec.bench.folder import Folder
    from modespec.bench.listing import procedure_lines
    from modespec.bench.operating import Manner, operate
    from modespec.bench.order import Order
    from modespec.bench.path import SignalPath
    from modespec.bench.workbench import Rules
    from modespec.language import load_model

    chosen = chosen_project(context, project)
    rules = Rules(chosen, load_model(chosen))
    plan = Order(
        set_name=str(context.info_name),
        names=names or [],
        target=target,
        profile=profile,
        sequence=sequence,
        edition=edition,
        seed=seed,
        reduced=reduced,
        fault=fault,
        path=SignalPath(cable_loss, distance, antenna_gain),
        has_adapter=bool(adapter),
        serial_number=serial,
        registration=registration,
    ).plan(rules)
    if listing:
        print("\n".join(procedure_lines(plan, in_full=verbose or bool(names))))
        return
    radio = cable.on_the_bench(
        target,
        chosen,
        profile,
        conducted=conducted,
        attenuation=attenuation,
        procedure=None,
        adapter=adapter,
        runs_procedures=True,
    )
    manner = Manner(resume=resume, step=step, watch=watch, verbose=verbose, jobs=jobs)
    document = operate(rules, plan, context.with_resource(radio), Folder(out), manner)
    counts = document["summary"]
    is_doubtful = counts["manual"] or not counts["passed"]
    is_good = document["complete"] and not counts["failed"] and not (strict and is_doubtful)
    raise typer.Exit(0 if is_good else 1)


for _name, _about in _SETS.items():
    bench.command(_name, help=_about)(run_set)


@bench.command()
def faults() -> None:
    """List the faults for --fault, and what each fails."""
    from modespec.bench.listing import fault_lines

    print("\n".join(fault_lines()))


@bench.command()
def report(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="It holds a results.json.")],
) -> None:
    """Write the page and the PDF again, from stored results."""
    from modespec.bench.folder import PAGE, RESULTS, Folder
    from modespec.bench.stored import read_results
    from modespec.inputs.errors import InputError, Location

    path = folder if folder.is_file() else folder / RESULTS
    document, place = read_results(path), Folder(path.parent)
    if path.name != RESULTS and place.holds_results:
        cause = f"its report would replace that of {RESULTS}: move it to a folder of its own"
        raise InputError(cause, Location(path))
    place.check_report()
    place.write_report(document)
    print(f"Report: {path.parent / PAGE}")
