"""The RI field of air-air replies: the maximum airspeed, or what ACAS can do."""

from bisect import bisect_left

from modespec.bench.frames import df
from modespec.bench.procedure import LAB, MOPS, RAMP, procedure
from modespec.bench.procedures.surveillance.expected import air_air_cases, answered
from modespec.bench.procedures.surveillance.port import Port, ports
from modespec.bench.station import Station

_BAND_TOPS_KT = (75, 150, 300, 600, 1200)
_UNKNOWN, _SLOWEST = 8, 9
_ACAS_CODES = (0, 2, 3, 4)
_ACAS_DELAY_S = 1.1  # the unit has 1 s to use what ACAS supplies
_UNIT = {"acas": "do185b", "max_airspeed_kt": 480}


def airspeed_code(airspeed_kt: int | None) -> int:
    return _UNKNOWN if airspeed_kt is None else _SLOWEST + bisect_left(_BAND_TOPS_KT, airspeed_kt)


@procedure(
    "P12",
    "Reply information and maximum airspeed",
    sets=(RAMP, LAB),
    sources=("eec-note P12",),
    unit=_UNIT,
    cost=0.1,
)
def reply_information(bench: Station) -> None:
    """Sends UF0 and UF16 with each AQ and RL that the unit is built for. AQ=1 must draw the code
    of the aircraft's maximum airspeed, and AQ=0 that of its ACAS, or zero."""
    port = Port(bench)
    bench.record.note("The airspeed code answers AQ=1.", "INT-PROC-015")
    bench.record.note("It runs airborne, and leaves the altitude to P10.", "INT-BSURV-001")
    with port.step("Air-air interrogations"):
        _both_values_of_aq(port, _ACAS_CODES)
        if bench.config["long_air_air"]:
            bench.record.note("MV is not judged in a reply to UF16, where MU decides it.")
        if bench.config["cross_link"]:
            check = port.check("MV is empty when no register is asked for", "XLK-011")
            port.expect(check, bench.uf(0, RL=1), df(16, MV=0))


@procedure(
    "MOPS-12",
    "Reply information and maximum airspeed",
    sets=(MOPS,),
    sources=("do181d 2.5.4.12",),
    unit=_UNIT,
    cost=0.2,
)
def every_airspeed(bench: Station) -> None:
    """Straps the unit to each airspeed code, at both ends of its band, and sends UF0 and UF16 with
    each AQ and RL. The code must appear in RI when AQ is 1, and only then."""
    airspeeds = [bench.config["max_airspeed_kt"]]
    if bench.can_configure("max_airspeed_kt"):
        airspeeds = [None, *(top + over for top in _BAND_TOPS_KT for over in (0, 1))]
    else:
        bench.record.note("The profile does not let max_airspeed_kt change, so one code was tried.")
    for port in ports(bench):
        with port.step("Each airspeed"):
            for airspeed_kt in airspeeds:
                bench.restart(max_airspeed_kt=airspeed_kt)
                _both_values_of_aq(port, (0,))
                if bench.config["acas"] != "none":
                    bench.set(acas_ri=3)
                    bench.wait(_ACAS_DELAY_S)
                    _both_values_of_aq(port, (3,))


def _both_values_of_aq(port: Port, acas_codes: tuple[int, ...]) -> None:
    bench = port.bench
    airspeed_kt = bench.config["max_airspeed_kt"]
    context = f"With a maximum airspeed of {airspeed_kt} kt" if airspeed_kt is not None else ""
    check = port.check("AQ=1 draws the airspeed code", "AIR-001 AIR-002 ACS-008")
    for case in answered(air_air_cases(bench, 1, VS=0, RI=airspeed_code(airspeed_kt))):
        case.run(port, check, context)
    if bench.config["acas"] == "none":
        check = port.check("AQ=0 draws RI=0 and SL=0", "AIR-001 AIR-003")
        cases = air_air_cases(bench, 0, VS=0, RI=0, SL=0)
    else:
        # Where the bench has not supplied RI, it cannot tell that the unit passes it on.
        rules = "AIR-001 ACS-004 ACS-006" if len(acas_codes) == 1 else "AIR-001"
        check = port.check("AQ=0 draws the code of ACAS", rules)
        cases = air_air_cases(bench, 0, VS=0, RI=acas_codes)
    for case in answered(cases):
        case.run(port, check, context)
