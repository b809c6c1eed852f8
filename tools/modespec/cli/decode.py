"""`modespec decode`."""

import sys
from enum import StrEnum
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from modespec.cli.options import ProjectOption, chosen_project
from modespec.cli.streams import opened, report
from modespec.inputs.errors import InputError, Location
from modespec.inputs.project import Project

if TYPE_CHECKING:
    from modespec.logs.sources import Source

INTERRUPTED = 130


class Format(StrEnum):
    table = "table"
    jsonl = "jsonl"
    csv = "csv"
    parquet = "parquet"


_SUFFIXES = {**Format.__members__, "json": Format.jsonl, "ndjson": Format.jsonl}


def decode(
    context: typer.Context,
    inputs: Annotated[
        list[str],
        typer.Argument(
            metavar="HEX-OR-FILE...", help="Frames, logs, tcp://HOST:PORT, or - for standard input."
        ),
    ],
    uplink: Annotated[bool, typer.Option("--uplink", help="These are interrogations.")] = False,
    reference: Annotated[
        str | None,
        typer.Option(metavar="LAT,LON", help="Where the receiver is, in degrees north and east."),
    ] = None,
    parity_removed: Annotated[
        bool,
        typer.Option("--parity-removed", help="The last 24 bits hold only the address or code."),
    ] = False,
    output_format: Annotated[
        Format | None,
        typer.Option("--format", help="By default table, or what the suffix of --out says."),
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write to this file.")] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 1 after a bad record or failed parity.")
    ] = False,
    project: ProjectOption = None,
) -> None:
    """Decode frames, given in hex, in logs or by a feed."""
    from modespec.logs.sources import Source
    from modespec.surveillance.reference import reference_config

    config = reference_config(reference)
    if uplink and (reference or parity_removed):
        raise InputError("--reference and --parity-removed are for replies, not for --uplink")
    sources = [Source.of(argument) for argument in inputs]
    if out and any(source.reads(out) for source in sources):
        raise InputError("--out would overwrite an input", Location(out))
    suffix = out.suffix.lower().removeprefix(".") if out else ""
    form = output_format or _SUFFIXES.get(suffix, Format.table)
    out = None if out == Path("-") else out
    if form == Format.parquet and out is None and sys.stdout.isatty():
        raise InputError("Parquet is not for a terminal: give --out FILE")
    chosen = chosen_project(context, project)
    if form == Format.table and all(source.frame for source in sources):
        from modespec.surveillance.explaining import explained

        frames = [source.frame.hex for source in sources if source.frame]
        text, damaged = explained(
            chosen, config, frames, uplink=uplink, parity_removed=parity_removed
        )
        with opened(out) as file:
            file.write(text.encode())
        raise typer.Exit(int(strict and damaged))
    _decode_logs(chosen, config, sources, form, out, uplink, parity_removed, strict)


def _decode_logs(
    project: Project,
    config: dict[str, Any],
    sources: list["Source"],
    form: Format,
    out: Path | None,
    uplink: bool,
    parity_removed: bool,
    strict: bool,
) -> None:
    from modespec.messages.codec import Codec
    from modespec.messages.field_text import FieldText
    from modespec.surveillance.decoding import Decoder
    from modespec.surveillance.interrogations import InterrogationDecoder
    from modespec.surveillance.log_decoding import LogDecoding
    from modespec.surveillance.receiver_model import receiver_model
    from modespec.surveillance.writing import writer_for
    from modespec.surveillance.writing.rows import row_dtypes, rows_of

    model, write = receiver_model(project), writer_for(form)
    decoder = (
        InterrogationDecoder(Codec(model))
        if uplink
        else Decoder(model, config, parity_removed=parity_removed)
    )
    decoding = LogDecoding(decoder, report, prompt=form != Format.parquet)
    fields = FieldText(decoder.codec, uplink=uplink, as_json=form == Format.jsonl)
    shows_fields = uplink or form != Format.table
    batches = decoding.batches(sources)
    rows = rows_of(batches, decoder.codec, fields if shows_fields else None, uplink=uplink)
    # An existing output file is kept when the input turns out to be no log.
    first = next(rows, None)
    if first or not decoding.refused_sources:
        with opened(out) as file:
            write(chain([first] if first else [], rows), row_dtypes(decoder.dtypes), file)
    if decoding.refused_sources:
        raise typer.Exit(2)
    raise typer.Exit(
        INTERRUPTED if decoding.cut_short else int(strict and decoding.damaged_records > 0)
    )
