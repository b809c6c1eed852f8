"""`modespec devices`."""

import json
from contextlib import closing
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from modespec.cli.conducted import AttenuationOption, ConductedOption, report
from modespec.cli.options import ProjectOption, chosen_project
from modespec.inputs.errors import InputError
from modespec.inputs.project import Project


class Format(StrEnum):
    table = "table"
    json = "json"


def devices(
    context: typer.Context,
    args: Annotated[
        str, typer.Argument(metavar="[ARGS]", help="Only radios that match, such as driver=uhd.")
    ] = "",
    output_format: Annotated[
        Format, typer.Option("--format", help="What standard output gets.")
    ] = Format.table,
    calibrate: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Measure a test set's delay and level. It transmits."),
    ] = None,
    output_power: Annotated[
        float | None,
        typer.Option(metavar="DBM", help="The calibration pulses' peak, at the radio's connector."),
    ] = None,
    reply_power: Annotated[
        float | None,
        typer.Option(
            metavar="DBM", help="The peak of the connected unit's squitters, at its port."
        ),
    ] = None,
    conducted: ConductedOption = False,
    attenuation: AttenuationOption = None,
    project: ProjectOption = None,
) -> None:
    """List radios, what each can do, and the roles that it can fill."""
    if calibrate:
        chosen = chosen_project(context, project)
        _calibrate(args, calibrate, output_power, reply_power, conducted, attenuation, chosen)
        return
    if conducted or (attenuation, output_power, reply_power) != (None, None, None):
        flags = "--conducted, --attenuation, --reply-power and --output-power"
        raise InputError(f"{flags} are only for --calibrate")
    from modespec.radio.soapy_listing import list_radios, table_lines

    document = list_radios(args)
    if output_format == Format.json:
        print(json.dumps(document, indent=2))
    elif document["devices"]:
        print("\n".join(table_lines(document)))
    else:
        report("No radio was found. Each kind needs its SoapySDR module: see docs/radios.md")


def _calibrate(
    args: str,
    path: Path,
    output_dbm: float | None,
    reply_dbm: float | None,
    conducted: bool,
    attenuation: float | None,
    project: Project,
) -> None:
    from modespec.evidence.output_files import prepare_folder, replace_files
    from modespec.radio.devices import Role
    from modespec.radio.soapy_duplex import Duplex
    from modespec.radio.soapy_settings import Settings
    from modespec.radio.transmitting import Permit
    from modespec.units.sdr_calibration import (
        OUTPUT_DBM,
        calibrate,
        full_scale_dbm,
        load_calibration,
    )

    permit, settings = Permit(conducted, attenuation), Settings.of(args)
    low, high = OUTPUT_DBM
    for flag, dbm in (("--output-power", output_dbm), ("--reply-power", reply_dbm)):
        if dbm is not None and not low <= dbm <= high:
            raise InputError(f"{flag} must be from {low} to {high} dBm, not {dbm:g}")
    if path.exists():
        try:
            load_calibration(path)
        except InputError as error:
            raise InputError("is not a calibration, so it is left as it is", error.where) from None
    prepare_folder(path.parent)
    with closing(Duplex(permit, settings, Role.TEST_SET, project)) as radio:
        found = calibrate(radio, settings, permit, project, output_dbm)
        if reply_dbm is not None:
            found = replace(found, full_scale_dbm=full_scale_dbm(radio, project, reply_dbm))
    replace_files({path: found.text()})
    level = (
        "levels uncalibrated, for want of --output-power"
        if found.top_level_dbm is None
        else f"up to {found.top_level_dbm:g} dBm at the unit"
    )
    if found.full_scale_dbm is not None:
        level += f"; the receiver's full scale is {found.full_scale_dbm:g} dBm at the unit"
    print(f"Delay {found.delay_ns:g} ns; heard at {found.heard_dbfs:g} dBFS; {level}")
