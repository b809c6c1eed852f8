"""DO-181D 2.4.2.7: Mode S amid interference."""

from dataclasses import replace

from modespec.bench.generator import Probe
from modespec.bench.procedure import COUNT, LEVEL, MOPS, Parameter, procedure
from modespec.bench.procedures.receiver.curves import spot
from modespec.bench.procedures.receiver.frequency import CENTRE_MHZ
from modespec.bench.procedures.receiver.interference import (
    PLACE_STEP_NS,
    amid,
    amid_pulses,
    pair_on_it,
    pulse_on_p6,
)
from modespec.bench.procedures.receiver.side_lobes import p5_level
from modespec.bench.procedures.receiver.stimuli import SETTINGS, US, Kind, absolute, kind, pulse
from modespec.bench.station import Station
from modespec.bench.sweeps import Sweep, Zone

_WEAKEST_DBM, _PAIR_STEP_US = -68, 0.25
_DME_DBM, _DME_NS, _DME_EDGE_NS, _DME_HZ = -30, 3500, 2500, 3600
_DME_ZONES = (
    Zone("DME from 962 to 1020 MHz", "RXI-004", 962, 1020, at_least=90),
    Zone("DME from 1041 to 1213 MHz", "RXI-004", 1041, 1213, at_least=90),
)
_JTIDS_DBM, _JTIDS_NS, _JTIDS_HZ = -80, 6400, 2000


@procedure(
    "MOPS-2.4.2.7",
    "Response to interference",
    sets=(MOPS,),
    sources=("do181d 2.4.2.7",),
    needs_samples=True,
    settings=SETTINGS,
    parameters={
        "count": COUNT,
        "count_per_place": replace(
            COUNT, about="Interrogations for each place of a moving pulse or pair", default=20
        ),
        "level_dbm": replace(LEVEL, low=-65),
        "step_ns": replace(PLACE_STEP_NS, default=550),
        "dme_mhz": Parameter(
            "Carriers of the DME pulses",
            (962.0, 1000.0, 1020.0, 1041.0, 1060.0, 1150.0, 1213.0),
            962,
            1213,
            "MHz",
            reduced=(1020.0, 1041.0),
        ),
    },
    cost=4,
)
def INTERFERENCE(bench: Station) -> None:
    """Interrogates with UF11 amid weak pulses, with a pulse, a P5 or a pair on it at every level,
    and amid the pulses of DME and JTIDS."""
    bench.record.note("At three levels, P83 draws steps 1 to 3, and P81 the P5 of step 2.")
    uf11, count = kind(bench, "UF11"), bench["count_per_place"]
    weakest = absolute(_WEAKEST_DBM)[0]
    amid_pulses(uf11, "Step 1, amid 10,000 pulses a second", absolute(bench["level_dbm"]))
    pulse_on_p6(uf11, "Step 2, a pulse on P6", uf11.ladder(weakest), bench["step_ns"] / US, count)
    p5_level(uf11, "Step 2, P5", uf11.ladder(uf11.over_mtl(3)), None)
    pair_on_it(
        uf11, "Step 3, a pair 9 dB weaker", uf11.ladder(weakest, by_db=6), _PAIR_STEP_US, count
    )
    if bench.applies("RXI-004"):
        _dme_and_jtids(uf11, bench["level_dbm"])
    else:
        bench.record.note(
            "Step 4 is left out: Annex 10 has no rule on DME or JTIDS.", "INT-RXI-001"
        )


def _dme_and_jtids(uf11: Kind, dbm: float) -> None:
    bench = uf11.bench
    diagram = Sweep(bench, "Step 4, amid DME: UF11", "Carrier of the DME", "MHz")
    for spacing_us in (12, 30):

        def probe_at(mhz: float, spacing_us: int = spacing_us) -> Probe:
            first = pulse(bench, 0, _DME_DBM, _DME_NS)
            both = first.plus("P2", first.moved(spacing_us * US)["P1"]).changed(
                rise_ns=_DME_EDGE_NS, fall_ns=_DME_EDGE_NS, offset_hz=(mhz - CENTRE_MHZ) * 1e6
            )
            return amid(uf11, dbm, both, _DME_HZ, scattered=True)

        label = f"pairs {spacing_us} µs apart"
        with bench.step(f"Step 4, amid DME {label}"):
            diagram.curve(label, sorted(bench["dme_mhz"]), probe_at, _DME_ZONES, bench["count"])
    with bench.step("Step 4, amid JTIDS"):
        jtids = pulse(bench, 0, _JTIDS_DBM, _JTIDS_NS)
        zone = Zone("Amid 2,000 JTIDS pulses a second", "RXI-005", at_least=90)
        spot(bench, zone, amid(uf11, dbm, jtids, _JTIDS_HZ, scattered=True))
