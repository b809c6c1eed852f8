"""`modespec bench`."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from modespec.cli import conducted as cable
from modespec.cli.options import ProfileOption, ProjectOption, TargetOption, chosen_project

bench = typer.Typer(no_args_is_help=True, help="Run test procedures on a unit.")


def run_set(
    context: typer.Context,
    names: Annotated[list[str] | None, typer.Argument(metavar="[PROCEDURE]...")] = None,
    target: TargetOption = "rf",
    out: Path = Path("bench"),
    profile: ProfileOption = None,
    edition: str | None = None,
    seed: int = 0,
    reduced: bool = False,
    verbose: bool = False,
    fault: str | None = None,
    jobs: int = 0,
    cable_loss: float = 0,
    distance: float = 0,
    antenna_gain: float = 0,
    conducted: cable.ConductedOption = False,
    attenuation: cable.AttenuationOption = None,
    adapter: cable.AdapterOption = None,
    project: ProjectOption = None,
) -> None:
    from modespec.bench.catalogue import procedures_of
    from modespec.bench.console import Console
    from modespec.bench.document import new_document
    from modespec.bench.faults import all_faults
    from modespec.bench.folder import Folder
    from modespec.bench.path import SignalPath
    from modespec.bench.plan import Plan
    from modespec.bench.running import Run
    from modespec.bench.selection import chosen
    from modespec.bench.self_test import self_test
    from modespec.bench.workbench import Rules, Workbench
    from modespec.bench.workers import worker_count
    from modespec.language import load_model
    from modespec.scenarios.profiles import load_profile

    set_name, where = str(context.info_name), chosen_project(context, project)
    known, model = procedures_of(set_name), load_model(where)
    plan = Plan(
        set_name,
        tuple(chosen(names or [], set_name, known) or known.values()),
        target,
        load_profile(profile, model) if profile else None,
        edition,
        seed,
        reduced,
        all_faults()[fault] if fault else None,
        SignalPath(cable_loss, distance, antenna_gain),
    )
    named = context.with_resource(
        cable.on_the_bench(
            target,
            where,
            profile,
            conducted=conducted,
            attenuation=attenuation,
            procedure=None,
            adapter=adapter,
        )
    )
    folder, rules = Folder(out), Rules(where, model)
    folder.check()
    folder.clear()
    with closing(Workbench(rules, plan)) as workbench:
        document = new_document(
            workbench, named, self_test(where, rules.frames, workbench.instrument)
        )
        console = Console(len(plan.procedures), verbose=verbose)
        run = Run(
            workbench,
            folder,
            console,
            document,
            jobs or (worker_count() if plan.is_simulated else 1),
        )
        run.carry_out({})
    folder.write_report(run.document)
    raise typer.Exit(1 if run.document["summary"]["failed"] else 0)


for _name in ("ramp", "lab", "mops"):
    bench.command(_name)(run_set)
