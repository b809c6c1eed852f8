"""P17: reads the registers of elementary and enhanced surveillance, and shows them."""

from collections.abc import Iterable

from modespec.bench.frames import Heard, df
from modespec.bench.procedure import LAB, RAMP, Parameter, procedure
from modespec.bench.procedures.codes import id_field
from modespec.bench.procedures.data_link.contents import (
    AIS_BITS,
    CAPABILITY,
    CAPABILITY_SUPPLIED,
    FLIGHT_ID,
    IDENTIFICATION,
    IN_FLIGHT,
    identification,
)
from modespec.bench.procedures.data_link.display import show_registers
from modespec.bench.procedures.data_link.link import Link, digits
from modespec.bench.station import Station

READING = {
    "registers": Parameter(
        "Registers to read (write 0x40 for 4,0)", (0x10, 0x17, 0x20, 0x40, 0x41, 0x50, 0x60), 1, 255
    ),
    "iis": Parameter("The bench's interrogator identifier", 15, 0, 15),
}


@procedure(
    "P17",
    "Register extraction and decoding",
    sets=(RAMP, LAB),
    sources=("eec-note P17",),
    applies="level >= 2",
    parameters=READING,
    cost=0.3,
)
def register_extraction(bench: Station) -> None:
    """Reads each register with UF5, expects a well-formed DF21, and shows the content decoded.
    A unit whose inputs are wired to the bench is first loaded with the data of a flight, which
    must come back unchanged."""
    with bench.step("Read the registers"):
        replies = read_registers(Link(bench), map(int, bench["registers"]))
        show_registers(bench, "Registers", replies)


def read_registers(
    link: Link, registers: Iterable[int], uplink_format: int = 5
) -> dict[int, Heard]:
    bench = link.bench
    loaded = _load_a_flight(link) if bench.conditions.is_wired else {}
    bench.record.note("Reading a register reserves nothing, so UM must be 0.", "INT-PROC-027")
    bench.record.note("FS is not judged, and DR may announce a broadcast.", "INT-BDL-001")
    if not loaded:
        bench.record.note("Compare the table with what the aircraft's systems show.")
    if uplink_format == 5:
        expected = df(21, UM=0, ID=id_field(bench.config["squawk"]))
        form = bench.check("DF21 with the code, for each register", "CMB-001 CMB-003 UM-005")
    else:
        expected = df(20, UM=0)
        form = bench.check("DF20 for each register", "CMB-001 CMB-002 UM-005")
    same = bench.check("Content as loaded", "GICB-001 GICB-002 GICB-004 GICB-011", "registers")
    named = bench.check("Registers 10 and 20 bear their numbers", "DCR-003 FID-001", "registers")
    quiet = bench.check("No message is announced", "CMB-006", "replies")
    replies = {}
    for register in registers:
        name = f"register {register:02X}"
        asked = link.request_for(register, uplink_format, bench["iis"])
        if not (heard := link.expect(form, asked, expected, name.capitalize())):
            continue
        replies[register], content = heard, heard["MB"]
        if loaded:
            quiet.that(heard["DR"] in (0, 4, 5), f"DR is {heard['DR']} with {name}")
        if register in loaded:
            said = f"{name} was given {digits(loaded[register])}, and holds {digits(content)}"
            same.that(content == loaded[register], said)
        if register == CAPABILITY or (register == IDENTIFICATION and content):
            named.that(content >> AIS_BITS == register, f"{name} holds {digits(content)}")
    return replies


def _load_a_flight(link: Link) -> dict[int, int]:
    """Gives the registers that must then hold exactly this."""
    link.bench.set(flight_id=FLIGHT_ID)
    for register, content in ({CAPABILITY: CAPABILITY_SUPPLIED} | IN_FLIGHT).items():
        link.load(register, content)
    link.bench.wait(1)
    return IN_FLIGHT | {IDENTIFICATION: identification(FLIGHT_ID)}
