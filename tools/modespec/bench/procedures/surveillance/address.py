"""The unit answers its own address and no other."""

from collections.abc import Iterable

from modespec.bench.frames import ALL_ONES, SILENCE, df
from modespec.bench.procedure import LAB, MOPS, RAMP, RAMP_CODE, Parameter, procedure
from modespec.bench.procedures.codes import id_field, two_ones_and_two_zeros
from modespec.bench.procedures.surveillance.expected import (
    EVERY_FORMAT,
    addressed_cases,
    all_call_cases,
    all_call_reply,
    answered,
)
from modespec.bench.procedures.surveillance.port import Port, ports
from modespec.bench.station import Station

ADDRESS_BITS = 24

_STRIDE = Parameter("Of the 552 address patterns, send one in", 1, 1, 100, reduced=23)
_NOTE_CODES = ((1, 0), (14, 0), (1, 1), (14, 1), (1, 2), (14, 4))  # IC and CL
_NOTE_SD = 0xF000
_EACH_FORMAT = {0: {}, 4: {}, 5: {}, 11: {}, 16: {}, 20: {}, 21: {}, 24: {"RC": 2}}
_OTHERS_REFUSED = "ACC-002 ACC-003 CMA-002 ULM-039"
_TIME_TO_NOTICE_S = 5


def _patterns(bench: Station) -> list[int]:
    return two_ones_and_two_zeros(ADDRESS_BITS)[:: bench["stride"]]


def _one_bit_from(address: int) -> list[int]:
    return [address ^ 1 << bit for bit in range(ADDRESS_BITS)]


@procedure(
    "P9",
    "Mode S address",
    sets=(RAMP, LAB),
    sources=("eec-note P9",),
    parameters={"stride": _STRIDE},
    cost=1.5,
)
def address_patterns(bench: Station) -> None:
    """Sends UF5, and UF11 from six interrogator codes, to the 552 addresses with two ones or two
    zeros and to those one bit from the right one. Only the right address may draw a reply."""
    port = Port(bench)
    bench.record.note("The UF11 that must be answered goes to FFFFFF.", "INT-PROC-014")
    bench.record.note("It runs airborne, and does not judge DR or UM.", "INT-BSURV-001")
    bench.record.note("Addresses one bit from the right one are added.", "INT-BSURV-002")
    with port.step("The right address"):
        check = port.check("UF5 to its own address", "ACC-001 PAR-001 PAR-003")
        port.expect(check, bench.uf(5, SD=_NOTE_SD), df(5, FS=0, ID=id_field(RAMP_CODE)))
        check = port.check("UF11 draws its address and the asker's code", "ADR-001 PAR-002")
        for ic, cl in _NOTE_CODES:
            port.expect(check, bench.uf(11, IC=ic, CL=cl), all_call_reply(bench))
    with port.step("Addresses with two ones or two zeros"):
        check = port.check("UF5 to the address patterns", "ACC-002")
        for other in _patterns(bench):
            if other != bench.address:
                port.expect(check, bench.uf(5, to=other, SD=_NOTE_SD), SILENCE)
        check = port.check("UF11 to the address patterns", "ACC-003")
        for ic, cl in _NOTE_CODES:
            for other in _patterns(bench):
                port.expect(check, bench.uf(11, to=other, IC=ic, CL=cl), SILENCE)
    with port.step("Addresses that are nearly right"):
        check = port.check("UF5 one bit from its own address", "ACC-002")
        for other in _one_bit_from(bench.address):
            port.expect(check, bench.uf(5, to=other, SD=_NOTE_SD), SILENCE)
        check = port.check("UF11 to its own address, or one bit from FFFFFF", "ACC-003")
        for other in (bench.address, *_one_bit_from(ALL_ONES)):
            port.expect(check, bench.uf(11, to=other), SILENCE)


@procedure(
    "MOPS-9",
    "Address",
    sets=(MOPS,),
    sources=("do181d 2.5.4.9",),
    unit=EVERY_FORMAT,
    parameters={"stride": _STRIDE},
    cost=4,
)
def address_latch(bench: Station) -> None:
    """Every format is answered at the address that was wired at power-on, and at no other. A
    change of the wiring is reported, and takes effect only at the next power-on."""
    bench.record.note("The other addresses are the EEC note's 552, and 24 more.", "INT-BSURV-002")
    first = bench.address
    second = first ^ ALL_ONES
    for port in ports(bench):
        with port.step("The first address"):
            _accepted(port, "Its own address", "ACC-001 ADR-001 PAR-001 CMA-002 CMB-004")
            others = [*_one_bit_from(first), *_patterns(bench)]
            _refused(port, "Other addresses", _OTHERS_REFUSED, others)
        with port.step("The wiring changes"):
            _reports_change(port, False)
            bench.set(address_input=f"{second:06X}")
            bench.wait(_TIME_TO_NOTICE_S)
            _reports_change(port, True)
            _refused(port, "The new address before power-on", "ADR-002", [second])
            _accepted(port, "The first address after the change", "ADR-002")
        with port.step("Power-on with the second address"):
            bench.restart(address=f"{second:06X}")
            _accepted(port, "The new address after power-on", "ADR-002")
            _refused(port, "The first address after power-on", "ADR-002", [first])


def _accepted(port: Port, name: str, requirements: str) -> None:
    bench = port.bench
    for case in answered((*all_call_cases(bench), *addressed_cases(bench, (0, 17)))):
        case.run(port, port.check(name, requirements))


def _refused(port: Port, name: str, requirements: str, addresses: Iterable[int]) -> None:
    bench, check = port.bench, port.check(name, requirements)
    for other in addresses:
        if other not in (bench.address, ALL_ONES):
            for number, fields in _EACH_FORMAT.items():
                port.expect(check, bench.uf(number, to=other, **fields), SILENCE)


def _reports_change(port: Port, wanted: bool) -> None:
    if port.bench.applies("ADR-003"):
        said = [each.get("address_changed") for each in port.bench.op("status")]
        check = port.check("The maintenance message follows the wiring", "ADR-003", "readings")
        check.that(wanted in said, f"it should {'' if wanted else 'not '}report a change")
