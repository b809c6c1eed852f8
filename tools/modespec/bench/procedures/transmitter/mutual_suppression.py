"""DO-181D 2.4.2.10: recovery from a pulse on the mutual suppression line."""

from dataclasses import replace
from functools import partial

from modespec.bench.generator import THRESHOLD_PERCENT, Probe
from modespec.bench.procedure import COUNT, MOPS, RAMP_CODE, Parameter, procedure
from modespec.bench.procedures.receiver.dead_time import recovery_time
from modespec.bench.procedures.receiver.stimuli import STRONGEST_DBM
from modespec.bench.procedures.transmitter.delay_levels import MARGIN_DB, mtl_of
from modespec.bench.procedures.transmitter.drawing import mode_a
from modespec.bench.station import Station
from modespec.bench.sweeps import Sweep, Zone, counted, steps

_RATE_HZ = 150
_RECOVERY_US = 15
_WHOLLY_INSIDE_US = -10  # so that P1 and P3 both come before the pulse ends


@procedure(
    "MOPS-2.4.2.10",
    "Recovery from mutual suppression",
    sets=(MOPS,),
    sources=("do181d 2.4.2.10",),
    applies='edition != "annex10"',
    needs_samples=True,
    parameters={
        "count": COUNT,
        "width_us": Parameter("Width of the suppression pulse", 30.0, 12, 1_000, "µs"),
        "step_us": Parameter("Step between delays", 2.5, 0.5, 30, "µs", reduced=25.0),
    },
    connections="A pulse generator on the mutual suppression line.",
)
def mutual_suppression(bench: Station) -> None:
    """Sends Mode A at -21 dBm after a suppression pulse, and finds the shortest delay that draws
    90% replies. After 15 µs the unit must also hear a signal 3 dB over its MTL."""
    count = bench["count"]
    with bench.step("Delay after the pulse"):
        zones = [
            Zone("Replies during the pulse", "RXR-010", None, _WHOLLY_INSIDE_US, at_most=10),
            Zone("Replies from 15 µs after the pulse", "RXR-011", _RECOVERY_US, at_least=90),
        ]
        delays_us = sorted({*steps(_WHOLLY_INSIDE_US, 30, bench["step_us"]), _RECOVERY_US})
        Sweep(bench, "Replies after mutual suppression", "From its end to P1", "µs").curve(
            "-21 dBm", delays_us, lambda us: _after(bench, us, STRONGEST_DBM), zones, count
        )
        probe_at = partial(_after, bench, level_dbm=STRONGEST_DBM)
        recovery_time(bench, "Recovery time", "RXR-011", probe_at, _RECOVERY_US, soonest_us=0)
    with bench.step("Sensitivity after 15 µs"):
        level_dbm = mtl_of(bench, mode_a(bench, RAMP_CODE, 0)) + MARGIN_DB
        tally = counted(bench, _after(bench, _RECOVERY_US, level_dbm), count, THRESHOLD_PERCENT)
        name = "Replies at MTL + 3 dB, 15 µs after the pulse"
        bench.record.ratio(name, "RXR-012", tally.hits, tally.trials, low=THRESHOLD_PERCENT)


def _after(bench: Station, delay_us: float, level_dbm: float) -> Probe:
    probe, width_ns = mode_a(bench, RAMP_CODE, level_dbm), round(bench["width_us"] * 1e3)
    start_ns = round(probe.signals[0].start_ns - delay_us * 1e3) - width_ns
    return replace(probe, rate_hz=_RATE_HZ, suppress={"start_ns": start_ns, "width_ns": width_ns})
