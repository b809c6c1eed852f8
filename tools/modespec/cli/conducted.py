"""The options that allow transmitting into a cable, and the `sdr:` target that needs them."""

import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from modespec.inputs.errors import InputError, Location
from modespec.inputs.project import TRANSPONDER, Project

SDR = "sdr:"
ConductedOption = Annotated[
    bool,
    typer.Option(
        "--conducted", help="Allow transmitting: the radio is on a cable, not an antenna."
    ),
]
AttenuationOption = Annotated[
    float | None,
    typer.Option("--attenuation", metavar="DB", help="The loss from the radio to the other end."),
]
ProcedureOption = Annotated[
    str | None,
    typer.Option(
        "--procedure", metavar="NAME", help="The test that needs more than Annex 10's rates."
    ),
]
AdapterOption = Annotated[
    str | None,
    typer.Option("--adapter", metavar="COMMAND", help="Sets the inputs of a unit on a cable."),
]


def report(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


@contextmanager
def on_the_bench(
    target: str,
    project: Project,
    profile: Path | None,
    *,
    conducted: bool,
    attenuation: float | None,
    procedure: str | None,
    adapter: str | None,
    needs_adapter: bool = False,
    runs_procedures: bool = False,
) -> Iterator[str]:
    """Lets an `sdr:` target open. Gives the target as results must name it, with its caveats."""
    if not target.startswith(SDR):
        if conducted or (attenuation, procedure, adapter) != (None, None, None):
            flags = f"--conducted, --attenuation{'' if runs_procedures else ', --procedure'}"
            raise InputError(f"{flags} and --adapter are only for --target sdr:ARGS")
        yield target
        return
    from modespec.language import load_model
    from modespec.radio.soapy_receiving import faults_text
    from modespec.radio.soapy_settings import Settings
    from modespec.radio.transmitting import Permit
    from modespec.scenarios.profiles import equipment_in, load_profile
    from modespec.units.sdr_bench import Bench, bench_in_use
    from modespec.units.sdr_calibration import load_calibration

    permit = Permit(conducted, attenuation, procedure)
    settings = Settings.of(target.removeprefix(SDR))
    if profile is None:
        raise InputError("an sdr: target needs --profile FILE, which says what the unit is")
    if equipment_in(profile, project) != TRANSPONDER:
        raise InputError("an sdr: target tests only a transponder", Location(profile))
    if needs_adapter and not adapter:
        raise InputError(
            "evidence needs --adapter COMMAND, to restart the unit for each scenario: "
            "`modespec features` runs without one"
        )
    bench = Bench(
        permit,
        settings,
        load_profile(profile, load_model(project)).config,
        load_calibration(Path(settings.calibration)) if settings.calibration else None,
        adapter.removeprefix("exec:") if adapter else None,
        report,
        runs_procedures=runs_procedures,
    )
    try:
        with bench_in_use(bench):
            yield f"{target} ({'; '.join(bench.caveats())})"
    finally:
        if bench.faults.total():
            report(f"Radio faults: {faults_text(bench.faults)}")


def bench_command(target: str, adapter: str | None) -> str:
    """What a dossier hashes in place of the unit's program."""
    if not target.startswith(SDR) or not adapter:
        return ""
    from modespec.radio.soapy_settings import Settings

    calibration = Settings.of(target.removeprefix(SDR)).calibration
    return adapter.removeprefix("exec:") + (f" {shlex.quote(calibration)}" if calibration else "")
