"""DO-181D 2.4.2.1: sensitivity, dynamic range and bandwidth."""

from modespec.bench.procedure import COUNT, MOPS, procedure
from modespec.bench.procedures.receiver.crossings import crossing, record_crossing
from modespec.bench.procedures.receiver.curves import Axis
from modespec.bench.procedures.receiver.frequency import (
    BAND_MHZ,
    CENTRE_MHZ,
    TOLERATED_MHZ,
    across_the_channel,
    rejected_level,
    tuned,
)
from modespec.bench.procedures.receiver.sensitivity import (
    UNHEARD_DBM,
    all_call_sensitivity,
    mode_ac_sensitivity,
    top_antenna,
)
from modespec.bench.procedures.receiver.stimuli import (
    ANSWERS_ALL_CALLS,
    SETTINGS,
    STRONGEST_DBM,
    kind,
)
from modespec.bench.station import Station

_FARTHEST_MHZ, _RESOLUTION_MHZ = 64, 0.125


@procedure(
    "MOPS-2.4.2.1",
    "Receiver characteristics",
    sets=(MOPS,),
    sources=("do181d 2.4.2.1",),
    unit=ANSWERS_ALL_CALLS,
    needs_samples=True,
    settings=SETTINGS,
    parameters={"count": COUNT},
)
def RECEIVER_CHARACTERISTICS(bench: Station) -> None:
    """Finds MTL for each kind of interrogation, counts replies from -81 to -21 dBm in 5 dB steps,
    and finds the two carriers beyond which 60 dB more no longer draws replies."""
    bench.record.note(
        "In finer steps, P61 draws step 1, P58 and P77 steps 2, 3 and 5 to 8, P80 step 4."
    )
    across_the_channel(bench, [kind(bench, "A")], sorted((CENTRE_MHZ, *TOLERATED_MHZ)))
    axis = Axis("Level", "dBm", UNHEARD_DBM, STRONGEST_DBM, 5)
    mode_ac_sensitivity(bench, axis)
    all_call_sensitivity(bench, axis)
    top_antenna(bench, "A", "C", "UF11")
    with bench.step("Step 4, bandwidth"):
        _edge_of_the_band(bench, "Lowest", -1, low=BAND_MHZ[0])
        _edge_of_the_band(bench, "Highest", 1, high=BAND_MHZ[1])


def _edge_of_the_band(bench: Station, name: str, side: int, **limit: float) -> None:
    mode_a = kind(bench, "A")
    dbm = rejected_level(mode_a).dbm
    found = crossing(
        lambda mhz, count: bench.generator.tally(tuned(mode_a, dbm, mhz), count),
        CENTRE_MHZ + side * _FARTHEST_MHZ,
        CENTRE_MHZ,
        _RESOLUTION_MHZ,
        bench["count"],
    )
    hz = bench.instrument.frequency_hz
    name = f"{name} carrier that draws 90% replies 60 dB above MTL"
    record_crossing(bench, name, "RXS-009", found, "MHz", None if hz is None else hz / 1e6, **limit)
