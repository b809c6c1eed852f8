"""The `modespec` command. Each command imports what it needs when it runs, to start quickly."""

import gc
import io
import os
import sys

import typer

from modespec.cli import (
    attest,
    audit,
    bench,
    codegen,
    coverage,
    decode,
    devices,
    diff,
    editions,
    evidence,
    features,
    importing,
    init,
    mutate,
    prove,
    receive,
    replay,
    reports,
    review,
    serve,
    show,
    trace,
    transponder,
    verify,
)
from modespec.cli.options import global_options
from modespec.inputs.errors import InputError

# Nearly all that a command loads lives until it ends, so frequent collections find nothing.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 500_000

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.callback()(global_options)
app.command()(evidence.evidence)
app.command()(verify.verify)
app.command()(review.review)
app.command()(attest.attest)
app.command()(diff.diff)
app.command()(init.init)
app.command("import")(importing.import_requirements)
app.command()(trace.trace)
app.command()(show.show)
app.command()(editions.editions)
app.command()(prove.prove)
app.command()(replay.replay)
app.command()(features.features)
app.command()(mutate.mutate)
app.command()(coverage.coverage)
app.command()(decode.decode)
app.command()(reports.reports)
app.command()(audit.audit)
app.add_typer(bench.bench, name="bench")
app.command()(receive.receive)
app.command()(devices.devices)
app.command()(transponder.transponder)
app.command()(serve.serve)
app.command()(codegen.codegen)


def main() -> None:
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a terminal may lack a name's letters
    try:
        app(prog_name="modespec")
    except InputError as error:
        print(f"modespec: {error}", file=sys.stderr)
        sys.exit(2)
    except BrokenPipeError:
        # Without this, Python complains again when it flushes standard output on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    finally:
        gc.freeze()  # or Python takes the model apart, object by object, before it exits
