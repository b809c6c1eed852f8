"""The altitude that is put in comes out in every format that carries one."""

from collections.abc import Iterator

from modespec.bench.frames import code, df, mode
from modespec.bench.procedure import LAB, MOPS, RAMP, Parameter, procedure
from modespec.bench.procedures import codes
from modespec.bench.procedures.surveillance.expected import (
    ANSWERS_INTERMODE,
    INTERMODE_RULES,
    all_call_reply,
    answers_intermode,
    has_data_link,
    has_df16,
    intermode_reply,
    note_intermode,
)
from modespec.bench.procedures.surveillance.port import SETTLING, Port, ports
from modespec.bench.procedures.surveillance.position_squitters import (
    altitude_in,
    position_squitters,
    sends_airborne_position,
)
from modespec.bench.results import Table
from modespec.bench.station import Station

FINE_FT, COARSE_FT = 25, 100

_NOTE_ALTITUDES_FT = (-975, -600, 600, 2800, 8700, 11_800, 12_400, 18_800, 24_300, 24_600)
_ALTITUDES = Parameter(
    "Pressure altitudes",
    (*_NOTE_ALTITUDES_FT, 30_800, 33_400, 36_800, 62_800, 94_800, 100_800, 120_800, 126_700),
    -1000,
    126_700,
    "ft",
    reduced=(600,),
)
_TOLERANCE = Parameter("How far the altitude source may be from its setting", 0, 0, 125, "ft")
_STRIDE = Parameter("Of the patterns, apply one in", 1, 1, 50, reduced=12)
_CODE_BITS = 11
_TOP_FINE_STEP_FT = 50_175
_ABOVE_THE_FINE_CODE_FT = (50_200, 126_700)
_SQUITTER_WAIT_S = 0.7


def steps_near(altitude_ft: int, step_ft: int, tolerance_ft: int = 0) -> list[int]:
    """Those that may be reported. Halfway between two, either will do."""
    reach_ft = tolerance_ft + step_ft // 2
    first_ft = max(-((reach_ft - altitude_ft) // step_ft) * step_ft, codes.LOWEST_FT)
    top_ft = _TOP_FINE_STEP_FT if step_ft == FINE_FT else codes.HIGHEST_FT - 1
    return list(range(first_ft, min(altitude_ft + reach_ft, top_ft) + 1, step_ft))


def allowed_fields(
    edition: str, altitude_ft: int, step_ft: int | None, tolerance_ft: int = 0
) -> set[int]:
    """AC, from a source of that resolution, or of one that is not known."""
    fine, coarse = (
        {codes.ac_field(each, step) for each in steps_near(altitude_ft, step, tolerance_ft)}
        for step in (FINE_FT, COARSE_FT)
    )
    if step_ft == COARSE_FT:
        return coarse
    is_in_range = altitude_ft + tolerance_ft <= codes.HIGHEST_FINE_FT
    return fine if step_ft and edition == "annex10" and is_in_range else fine | coarse


def coarse_patterns_ft() -> list[int]:
    """A pattern that is no altitude gives way to those that are one C pulse from it."""
    found: list[int | None] = []
    for word in codes.two_ones_and_two_zeros(_CODE_BITS):
        a, b, c, d = word >> 8, word >> 5 & 7, word >> 2 & 7, (word & 3) << 1  # there is no D1
        if (exact_ft := codes.mode_c_altitude(f"{a}{b}{c}{d}")) is not None:
            found.append(exact_ft)
        else:
            found += [codes.mode_c_altitude(f"{a}{b}{c ^ pulse}{d}") for pulse in (1, 2, 4)]
    return [each for each in dict.fromkeys(found) if each is not None]


def fine_patterns_ft() -> list[int]:
    words = (0, *codes.two_ones_and_two_zeros(_CODE_BITS))
    return [codes.LOWEST_FT + FINE_FT * word for word in words]


@procedure(
    "P10",
    "Altitude report",
    sets=(RAMP, LAB),
    sources=("eec-note P10",),
    unit=ANSWERS_INTERMODE,
    parameters={"altitudes_ft": _ALTITUDES, "tolerance_ft": _TOLERANCE, "settling_s": SETTLING},
    cost=0.1,
)
def altitude_report(bench: Station) -> None:
    """Sets 18 altitudes with varied bit patterns, and reads each back in Mode C and Mode S. With
    altitude reporting switched off, the replies must hold no altitude."""
    port, record = Port(bench), bench.record
    record.note("The highest altitude is 126,700 ft.", "INT-PROC-023")
    record.note("With reporting off, AC is all zeros, which is not -1000 ft.", "INT-PROC-024")
    record.note("MB is not judged.", "INT-PROC-026")
    record.note("It runs airborne, and does not judge DR or UM.", "INT-BSURV-001")
    step_ft = FINE_FT if bench.conditions.is_wired else None
    with port.step("All-call"):
        note_intermode(bench)
        check = port.check("The Mode C/S all-call", INTERMODE_RULES)
        port.expect(check, mode("C/S"), intermode_reply(bench))
        if not answers_intermode(bench):
            port.expect(port.check("UF11", "ADR-001"), bench.uf(11), all_call_reply(bench))
    with port.step("Each altitude"):
        table = Table("Altitudes (ft)", ["Set", "Mode C", "DF4"], [])
        record.tables.append(table)
        for altitude_ft in map(round, bench["altitudes_ft"]):
            port.set(altitude_ft=altitude_ft)
            read = _read_back(port, "Altitude", altitude_ft, step_ft, bench["tolerance_ft"])
            table.rows.append([f"{altitude_ft:,}", *read])
    with port.step("Altitude reporting off"):
        port.set(altitude_reporting=False)
        _read_nothing(port, "Reporting off", "CTL-003")


@procedure(
    "MOPS-10",
    "Altitude reports",
    sets=(MOPS,),
    sources=("do181d 2.5.4.10",),
    parameters={"stride": _STRIDE, "settling_s": SETTLING},
    cost=1,
)
def altitude_patterns(bench: Station) -> None:
    """Applies the altitude patterns with two ones or two zeros, in the 100 ft and 25 ft codes, and
    reads each in Mode C, DF0, DF4, DF16, DF20 and the position squitter. It also tries
    two sources at once."""
    record = bench.record
    record.note("Altitude is put in as feet, so only valid codes are applied.", "INT-BSURV-003")
    record.note("That the source is uncorrected pressure altitude is a matter for inspection.")
    if bench.config["edition"] != "annex10":
        text = "From a 25 ft source either code is accepted, and so is either of two sources."
        record.note(text, "INT-ALT-002")
    for port in ports(bench):
        with port.step("No altitude"):
            _read_nothing(port, "No altitude", "ALT-007 ALT-008")
            _read_squitters(port, "No altitude", {0})
        for step_ft, altitudes in (
            (COARSE_FT, coarse_patterns_ft()),
            (FINE_FT, fine_patterns_ft()),
        ):
            with port.step(f"Patterns of the {step_ft} ft code"):
                for altitude_ft in altitudes[:: bench["stride"]]:
                    port.set(altitude_ft=altitude_ft, altitude_step_ft=step_ft)
                    _read_everywhere(port, f"{step_ft} ft source", altitude_ft, step_ft)
        with port.step("Above the range of the 25 ft code"):
            for altitude_ft in _ABOVE_THE_FINE_CODE_FT:
                port.set(altitude_ft=altitude_ft, altitude_step_ft=FINE_FT)
                _read_everywhere(port, f"{FINE_FT} ft source", altitude_ft, FINE_FT)
        with port.step("Two sources"):
            for inputs, altitude_ft, step_ft in _source_changes():
                port.set(**inputs)
                name = "Two sources" if step_ft == FINE_FT else "The one that is left"
                _read_everywhere(port, name, altitude_ft, step_ft)
            port.set(altitude_ft=None, second_altitude_ft=None)
            _read_nothing(port, "Both sources lost", "ALT-007 ALT-008")
            _read_squitters(port, "Both sources lost", {0})


def _source_changes() -> Iterator[tuple[dict[str, int | None], int, int]]:
    """The finer source is on each input in turn, and then fails."""
    for fine, coarse in (("altitude", "second_altitude"), ("second_altitude", "altitude")):
        inputs: dict[str, int | None] = {f"{fine}_ft": 12_325, f"{fine}_step_ft": FINE_FT}
        yield inputs | {f"{coarse}_ft": 12_300, f"{coarse}_step_ft": COARSE_FT}, 12_325, FINE_FT
        yield {f"{fine}_ft": None}, 12_300, COARSE_FT


def _read_everywhere(port: Port, name: str, altitude_ft: int, step_ft: int) -> None:
    _read_back(port, name, altitude_ft, step_ft)
    _read_squitters(port, name, allowed_fields(port.bench.config["edition"], altitude_ft, step_ft))


def _read_back(
    port: Port, name: str, altitude_ft: int, step_ft: int | None, tolerance_ft: int = 0
) -> list[str]:
    """Gives what Mode C and DF4 said."""
    context = f"At {altitude_ft} ft"
    allowed = {codes.mode_c_code(each) for each in steps_near(altitude_ft, COARSE_FT, tolerance_ft)}
    check = port.check(f"{name}: Mode C", "ALT-001 RPL-002")
    pulses = ""
    if heard := port.expect(port.check("Mode C is answered", "RPL-002"), mode("C"), code()):
        pulses = heard.item["code"]
        check.that(pulses in allowed, f"{context}: {pulses} is not {' or '.join(sorted(allowed))}")
    fields = allowed_fields(port.bench.config["edition"], altitude_ft, step_ft, tolerance_ft)
    where, rules = _shown_at(altitude_ft, step_ft)
    field = _read_mode_s(port, f"{name}: AC in Mode S{where}", rules, fields, context)
    read = (codes.mode_c_altitude(pulses), codes.ac_altitude(field))
    return ["wrong or missing" if each is None else f"{each:,}" for each in read]


def _shown_at(altitude_ft: int, step_ft: int | None) -> tuple[str, str]:
    """The end of the check's name, and the requirements that a right AC shows there."""
    if step_ft == COARSE_FT:
        return "", "ALT-001 ALT-002 ALT-006"
    if altitude_ft > codes.HIGHEST_FINE_FT:
        return ", above the 25 ft code", "ALT-002 ALT-004 ALT-005" if step_ft else "ALT-002"
    return "", "ALT-003 ALT-004" if step_ft else "ALT-002 ALT-003"


def _read_nothing(port: Port, name: str, requirements: str) -> None:
    port.expect(port.check(f"{name}: Mode C", requirements), mode("C"), code("0000", spi=False))
    _read_mode_s(port, f"{name}: AC in Mode S", requirements, {0}, name)


def _read_mode_s(port: Port, name: str, requirements: str, allowed: set[int], context: str) -> int:
    """Gives the AC of DF4 if it was right, or else zero."""
    bench, check = port.bench, port.check(name, requirements)
    heard = port.expect(check, bench.uf(4), df(4, FS=0, AC=allowed), context)
    port.expect(check, bench.uf(0), df(0, AC=allowed), context)
    if has_data_link(bench):
        port.expect(check, bench.uf(4, RR=20), df(20, FS=0, AC=allowed), context)
    if has_df16(bench):
        port.expect(check, bench.uf(0, RL=1), df(16, AC=allowed), context)
    return heard["AC"] if heard else 0


def _read_squitters(port: Port, name: str, allowed: set[int]) -> None:
    """A squitter belongs to neither channel, so it is read only once."""
    if port.antenna or not sends_airborne_position(port.bench):
        return
    check = port.check(f"{name}: position squitter", "ESQ-013", "altitudes")
    wait_s = _SQUITTER_WAIT_S * (1 if port.bench.hears_every_squitter else 2)
    sent = {altitude_in(each) for each in position_squitters(port.bench, wait_s)}
    said = " and ".join(f"0b{each:013b}" for each in sorted(sent)) or "no squitter"
    check.that(bool(sent) and sent <= allowed, f"{said} came for 0b{min(allowed):013b}")
