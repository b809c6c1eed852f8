"""P51, P71 and DO-181D 2.4.2.2.1: the reply frequency."""

from modespec.bench.generator import Probe
from modespec.bench.procedure import (
    ANY_TRANSPONDER,
    FULL_CODE,
    LAB,
    LEVEL,
    MOPS,
    RAMP,
    procedure,
)
from modespec.bench.procedures.transmitter.carrier import judge_frequency
from modespec.bench.procedures.transmitter.drawing import (
    REPLIES,
    SOME_REPLIES,
    VARIED_CODE,
    all_call,
    measured,
    mode_a,
    reply_name,
    short_reply,
)
from modespec.bench.station import Station

_MISMATCH = (
    "The frequency is measured into the load that is connected. For the pull of a 1.5:1 VSWR, "
    "run this again at each extreme of a line stretcher."
)


def measure_frequency(bench: Station, probe: Probe) -> None:
    label = reply_name(probe)
    with bench.step(f"Frequency of replies to {probe.asked}"):
        judge_frequency(bench, measured(bench, probe, bench["replies"], label), label)


@procedure(
    "P51",
    "Reply frequency in Mode A",
    sets=(RAMP, LAB),
    sources=("eec-note P51",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": REPLIES, "level_dbm": LEVEL},
    cost=0.5,
)
def p51(bench: Station) -> None:
    """Measures the carrier over all the pulses of the fullest Mode A reply."""
    if bench.set_name == RAMP:
        bench.set(ident=True)
    else:
        bench.record.note(_MISMATCH)
    measure_frequency(bench, mode_a(bench, bench.full_code, bench["level_dbm"]))


@procedure(
    "P71",
    "Reply frequency in Mode S",
    sets=(RAMP, LAB),
    sources=("eec-note P71",),
    unit={"certified": 2019},
    needs_samples=True,
    settings={"squawk": VARIED_CODE},
    parameters={"replies": REPLIES, "level_dbm": LEVEL},
)
def p71(bench: Station) -> None:
    """Measures the carrier over all the pulses of Mode S replies: DF5 on the ramp, and the reply
    to a Mode A/S all-call in the laboratory."""
    if bench.set_name == LAB:
        bench.record.note(_MISMATCH)
    draw = short_reply if bench.set_name == RAMP else all_call
    measure_frequency(bench, draw(bench, bench["level_dbm"]))


@procedure(
    "MOPS-2.4.2.2.1",
    "Reply frequency",
    sets=(MOPS,),
    sources=("do181d 2.4.2.2.1",),
    unit={"certified": 2019},
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": SOME_REPLIES, "level_dbm": LEVEL},
    cost=0.3,
)
def reply_frequency(bench: Station) -> None:
    """Measures the carrier of the fullest Mode A reply, and of the reply to a Mode A/S all-call."""
    bench.record.note(_MISMATCH)
    measure_frequency(bench, mode_a(bench, bench.full_code, bench["level_dbm"]))
    measure_frequency(bench, all_call(bench, bench["level_dbm"]))
