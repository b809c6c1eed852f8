"""`modespec features`."""

from contextlib import closing
from itertools import count
from typing import Annotated

import typer

from modespec.cli import conducted as cable
from modespec.cli.options import ProfileOption, ProjectOption, TargetOption, chosen_project


def features(
    context: typer.Context,
    selection: Annotated[
        list[str] | None,
        typer.Argument(help="Topics, folders, files, FILE:LINE, requirement ids or clauses."),
    ] = None,
    target: TargetOption = "runtime",
    profile: ProfileOption = None,
    fail_fast: Annotated[
        bool, typer.Option("--fail-fast", help="Stop at the first failure.")
    ] = False,
    conducted: cable.ConductedOption = False,
    attenuation: cable.AttenuationOption = None,
    procedure: cable.ProcedureOption = None,
    adapter: cable.AdapterOption = None,
    project: ProjectOption = None,
) -> None:
    """Run scenarios against a unit."""
    from modespec.cli.progress import progress_bars
    from modespec.proof import check_model
    from modespec.scenarios.choosing import chosen_plans
    from modespec.scenarios.results import ScenarioResult, describe_failure
    from modespec.scenarios.runner import Runner
    from modespec.units.targets import open_unit

    chosen = chosen_project(context, project)
    bench = cable.on_the_bench(
        target,
        chosen,
        profile,
        conducted=conducted,
        attenuation=attenuation,
        procedure=procedure,
        adapter=adapter,
    )
    target = context.with_resource(bench)
    plans = chosen_plans(chosen, selection or [], target, profile)
    for suite in plans:
        check_model(suite.model)
    runners = {suite: Runner(suite, plan.runs) for suite, plan in plans.items() if plan.runs}
    runs = [run for plan in plans.values() for run in plan.runs]
    unfit = sum(len(plan.left_out) for plan in plans.values())
    left_out = f"; cases for other units: {unfit}" if profile else ""
    results: list[ScenarioResult] = []
    done = count(1)
    with progress_bars() as update:
        for suite, runner in runners.items():
            if fail_fast and not all(result.passed for result in results):
                break
            with closing(open_unit(target, suite.model, suite.project)) as unit:
                update("Scenarios", len(results), len(runs))
                results += runner.run(
                    unit, lambda _: update("Scenarios", next(done), len(runs)), fail_fast=fail_fast
                )
    for result in results:
        if result.failure:
            print(describe_failure(result.run, result.failure), end="\n\n")
    passed = sum(result.passed for result in results)
    not_run = f", {len(runs) - len(results)} not run" if len(results) < len(runs) else ""
    counts = f"{passed} passed, {len(results) - passed} failed{not_run}{left_out}"
    print(f"Scenario runs on {target}: {counts}")
    raise typer.Exit(0 if passed == len(runs) else 1)
