"""Direct data: the address, the altitude, the code and the aircraft identification."""

from modespec.bench.frames import SILENCE, code, df, mode
from modespec.bench.procedures import codes
from modespec.bench.procedures.data_link.contents import AIS_BITS, IDENTIFICATION
from modespec.bench.procedures.data_link.link import Link
from modespec.bench.procedures.surveillance.altitude import COARSE_FT, FINE_FT, allowed_fields

_ASKED_ADDRESS = 0x800000
_CHARACTER_CODES = {"LLLLLLLL": "001100", "33333333": "110011"}  # as the text prints them
_SETTLING_S = 0.1


def addresses(link: Link) -> None:
    bench = link.bench
    announced = bench.check("AA has each single one", "ADR-001")
    accepted = bench.check("Only the address 800000 answers to it", "ACC-001 ACC-002")
    for bit in range(24):
        bench.restart(address=f"{1 << bit:06X}")
        link.expect(announced, bench.uf(11), df(11))
        expected = df(4) if bench.address == _ASKED_ADDRESS else SILENCE
        link.expect(accepted, bench.uf(4, to=_ASKED_ADDRESS), expected, f"As {bench.address:06X}")
    bench.restart()


def fewest_pulses_ft() -> list[int]:
    """For each pulse of Mode C, the altitude that has it with the fewest others."""
    every_ft = range(codes.LOWEST_FT, codes.HIGHEST_FT, COARSE_FT)
    words = {each: int(codes.mode_c_code(each), 8) for each in every_ft}
    ranked = sorted(words, key=lambda each: words[each].bit_count())
    pulses = [1 << bit for bit in range(1, 12)]  # all of ABCD but D1
    return [next(each for each in ranked if words[each] & pulse) for pulse in pulses]


def altitudes(link: Link) -> None:
    bench = link.bench
    bench.record.note("A pulse that alone is no altitude gets one other.", "INT-BSURV-003")
    bench.record.note("The M bit is never set, since altitude is put in as feet.")
    in_mode_c = bench.check("Each pulse of Mode C", "ALT-001 RPL-002")
    coarse = bench.check("Each bit of the 100 ft code in AC", "ALT-002 ALT-006")
    fine = bench.check("Each bit of the 25 ft code in AC", "ALT-003")
    for altitude_ft in fewest_pulses_ft():
        _set(link, altitude_ft=altitude_ft, altitude_step_ft=COARSE_FT)
        link.expect(in_mode_c, mode("C"), code(codes.mode_c_code(altitude_ft), spi=False))
        link.expect(coarse, bench.uf(4), df(4, AC=codes.ac_field(altitude_ft, COARSE_FT)))
    for count in (0, *(1 << bit for bit in range(11))):
        altitude_ft = codes.LOWEST_FT + FINE_FT * count
        _set(link, altitude_ft=altitude_ft, altitude_step_ft=FINE_FT)
        allowed = allowed_fields(bench.config["edition"], altitude_ft, FINE_FT)
        link.expect(fine, bench.uf(4), df(4, AC=allowed))
    off = bench.check("With the altitude switch off, none is sent", "CTL-003")
    _set(link, altitude_reporting=False)
    link.expect(off, mode("C"), code("0000", spi=False))
    link.expect(off, bench.uf(4), df(4, AC=0))
    bench.restart()


def identity_codes(link: Link) -> None:
    bench = link.bench
    in_mode_a = bench.check("Each pulse of Mode A", "IDN-001 RPL-001")
    in_mode_s = bench.check("Each bit of ID", "IDN-002")
    for digits in (f"{1 << bit:04o}" for bit in range(12)):
        _set(link, squawk=digits)
        link.expect(in_mode_a, mode("A"), code(digits, spi=False))
        link.expect(in_mode_s, bench.uf(5), df(5, ID=codes.id_field(digits)))
    bench.restart()


def _set(link: Link, **inputs: object) -> None:
    link.bench.set(**inputs)
    link.bench.wait(_SETTLING_S)


def identifications(link: Link) -> None:
    bench = link.bench
    wired = bench.check("The identification from a register", "FID-001")
    entered = bench.check("The identification from the crew", "FID-001 FID-002 FID-008")
    contents = {
        text: IDENTIFICATION << AIS_BITS | int(8 * bits, 2)
        for text, bits in _CHARACTER_CODES.items()
    }
    for content in contents.values():
        link.load(IDENTIFICATION, content)
        link.expect(wired, bench.uf(4, RR=18), df(20, MB=content))
    bench.restart()
    for text, content in contents.items():
        bench.set(flight_id=text)
        link.expect(entered, bench.uf(4, RR=18), df(20, MB=content), text)
