"""Procedure 17: the bits that an interface puts into DF0 and DF16."""

from modespec.bench.frames import Interrogation, df
from modespec.bench.procedure import MOPS, procedure
from modespec.bench.procedures.codes import two_ones_and_two_zeros
from modespec.bench.procedures.data_link.contents import IN_FLIGHT, STRIDE, mb_bits
from modespec.bench.procedures.data_link.link import ACAS_SHOWS_S, Link, digits, on_each_channel
from modespec.bench.station import Station

_REGISTER = 0x50
_SL_BITS, _MV_BITS = 3, 18  # bits 9 to 11, and 41 to 58
_AFTER_BIT_58 = 30
_VDS = 0x30 << 48
_RESOLUTION_MESSAGE = 0x30080007ABCDEF
_WORKING_RI = (2, 3, 4)
_AIRSPEED_BANDS_KT = (75, 150, 300, 600, 1200)


@procedure(
    "MOPS-17",
    "Downlink interface for DF0 and DF16",
    sets=(MOPS,),
    sources=("do181d 2.5.4.17",),
    applies="level >= 2",
    unit={"acas": "do185b"},
    parameters={"stride": STRIDE},
    cost=1,
)
def air_air_interface(bench: Station) -> None:
    """Supplies every value of SL and RI, and 420 patterns of SL and MV, as ACAS would. They must
    appear in DF0 and DF16 only where they belong, and a cross-link reply must carry its
    register."""
    bench.record.note("The interface is that to ACAS, which takes RI=2, 3 and 4.", "INT-BDL-006")
    on_each_channel(bench, "SL and RI", _first_32_bits)
    if bench.config["acas"] != "none" or bench.config["cross_link"]:
        on_each_channel(bench, "420 patterns in MV", _mv_patterns)


def _first_32_bits(link: Link) -> None:
    bench = link.bench
    bench.restart()
    link.load(_REGISTER, IN_FLIGHT[_REGISTER])
    airspeed = _airspeed_code(bench.config["max_airspeed_kt"])
    if not link.has_acas:
        nothing = bench.check("Without ACAS, nothing is inserted", "AIR-001 AIR-002 AIR-003")
        for aq in (0, 1):
            for asked, number in _interrogations(bench, aq):
                link.expect(nothing, asked, df(number, SL=0, RI=airspeed * aq))
        return
    always = bench.check("SL is as supplied", "ACS-001 ACS-002")
    for sl in range(8):
        _supply(bench, acas_sl=sl, acas_ri=3)
        for asked, number in _interrogations(bench, 1):
            link.expect(always, asked, df(number, SL=sl), f"SL={sl}")
    with_aq_0 = bench.check(
        "With AQ=0, RI is as supplied if it is valid", "ACS-004 ACS-006 ACS-007"
    )
    for ri in range(8) if bench.applies("ACS-007") else (0, *_WORKING_RI):
        _supply(bench, acas_ri=ri)
        for asked, number in _interrogations(bench, 0):
            link.expect(with_aq_0, asked, df(number, RI=ri * (ri in _WORKING_RI)), f"RI={ri}")
    with_aq_1 = bench.check("With AQ=1, nothing replaces the airspeed", "ACS-008")
    for ri in (15, *_WORKING_RI):
        _supply(bench, acas_ri=ri)
        for asked, number in _interrogations(bench, 1):
            link.expect(with_aq_1, asked, df(number, RI=airspeed), f"RI={ri}")


def _mv_patterns(link: Link) -> None:
    bench = link.bench
    bench.restart()
    coordination = bench.check("SL, ARA and RAC are as supplied", "ACS-002 ACO-003 ACO-004 ACO-005")
    cross_link = bench.check("With DS, MV is the register", "XLK-004 XLK-009")
    for pattern in two_ones_and_two_zeros(_SL_BITS + _MV_BITS)[:: bench["stride"]]:
        sl, inserted = divmod(pattern, 2**_MV_BITS)
        mv = _VDS | inserted << _AFTER_BIT_58
        if link.has_acas:
            bench.op("advisory", data=digits(mv), active=True)
            _supply(bench, acas_sl=sl, acas_ri=3)
            asked = bench.uf(16, RL=1, MU=_RESOLUTION_MESSAGE)
            link.expect(coordination, asked, df(16, SL=sl, MV=mv))
        if bench.config["cross_link"]:
            link.load(_REGISTER, content := mv ^ mb_bits(1, 56))
            expected = df(16, SL=sl * link.has_acas, MV=content)
            link.expect(cross_link, bench.uf(0, RL=1, DS=_REGISTER), expected)


def _interrogations(bench: Station, aq: int) -> list[tuple[Interrogation, int]]:
    """Those that the unit is built for, each with its DF."""
    found = [(bench.uf(0, RL=0, AQ=aq), 0)]
    if bench.applies("XLK-005"):
        found.append((bench.uf(16, RL=1, AQ=aq), 16))
    if bench.applies("XLK-001"):
        found.append((bench.uf(0, RL=1, AQ=aq, DS=_REGISTER), 16))
    return found


def _supply(bench: Station, **inputs: int) -> None:
    bench.set(**inputs)
    bench.wait(ACAS_SHOWS_S)


def _airspeed_code(max_airspeed_kt: int | None) -> int:
    if max_airspeed_kt is None:
        return 8
    return 9 + sum(max_airspeed_kt > limit for limit in _AIRSPEED_BANDS_KT)
