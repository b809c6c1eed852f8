"""Procedure 19 and P19: bit patterns through the registers."""

from itertools import cycle, product

from modespec.bench.frames import df
from modespec.bench.procedure import LAB, MOPS, procedure
from modespec.bench.procedures.codes import two_ones_and_two_zeros
from modespec.bench.procedures.data_link.contents import AIS_BITS, IDENTIFICATION, MB_BITS, STRIDE
from modespec.bench.procedures.data_link.display import show_registers
from modespec.bench.procedures.data_link.extraction import READING, read_registers
from modespec.bench.procedures.data_link.link import FORMATS, Link, on_each_channel, reply_format
from modespec.bench.station import Station

_RR = 18
# By DI, ones where RRS would be, as far as they command nothing. DI=3 and 7 do have RRS.
_NO_RRS = {0: 0x0FE0, 1: 0x0C00, 4: 0x0FE0, 5: 0x0FE0, 6: 0x0FE0}
_FLIGHT_REGISTERS = (0x40, 0x41, 0x50, 0x60)


@procedure(
    "MOPS-19",
    "Aircraft identification",
    sets=(MOPS,),
    sources=("do181d 2.5.4.19",),
    applies="level >= 2",
    parameters={"stride": STRIDE},
    cost=1,
)
def aircraft_identification(bench: Station) -> None:
    """Loads 2,256 bit patterns as the identification, and reads each with RR=18, in every format
    and with every DI. MB must be the number 20 and then the pattern."""
    on_each_channel(bench, "2,256 patterns in AIS", _ais_patterns)


@procedure(
    "P19",
    "Register extraction and interface",
    sets=(LAB,),
    sources=("eec-note P19", "do181d 2.5.4.19"),
    applies="level >= 2",
    parameters=READING | {"stride": STRIDE},
    cost=2,
)
def register_interface(bench: Station) -> None:
    """Loads the data of a flight, reads the registers with UF4 and UF5, and shows them decoded.
    Then every pattern of two ones or two zeros goes through the identification, and through the
    registers of enhanced surveillance."""
    with bench.step("Read the registers"):
        registers = [int(each) for each in bench["registers"]]
        read_registers(Link(bench), registers, 4)
        show_registers(bench, "Registers", read_registers(Link(bench), registers, 5))
    on_each_channel(bench, "2,256 patterns in AIS", _ais_patterns)
    on_each_channel(bench, "3,080 patterns in registers 40, 41, 50 and 60", _register_patterns)


def _ais_patterns(link: Link) -> None:
    bench = link.bench
    check = bench.check("MB is 20 and the pattern", "FID-001 GICB-001 GICB-003 DLI-006")
    ways = cycle(product(range(8), FORMATS))
    for pattern in two_ones_and_two_zeros(AIS_BITS)[:: bench["stride"]]:
        link.load(IDENTIFICATION, content := IDENTIFICATION << AIS_BITS | pattern)
        di, number = next(ways)
        asked = bench.uf(number, RR=_RR, DI=di, SD=_NO_RRS.get(di, 0))
        link.expect(check, asked, df(reply_format(number, _RR), MB=content))


def _register_patterns(link: Link) -> None:
    bench = link.bench
    check = bench.check("MB is the pattern", "GICB-002 GICB-004 GICB-011 DLI-006")
    ways = cycle(product((4, 5), _FLIGHT_REGISTERS))
    for pattern in two_ones_and_two_zeros(MB_BITS)[:: bench["stride"]]:
        number, register = next(ways)
        link.load(register, pattern)
        asked = link.request_for(register, number, bench["iis"])
        link.expect(check, asked, df(reply_format(number, _RR), MB=pattern))
