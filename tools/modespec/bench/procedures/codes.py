"""The bench's own altitude and identity codes, written apart from the model that it tests."""

from functools import cache
from itertools import combinations

LOWEST_FT, HIGHEST_FT = -1000, 126_750
HIGHEST_FINE_FT = 50_187  # the last that rounds to a 25 ft step which the code can hold

_FIELD_ORDER = ("C1", "A1", "C2", "A2", "C4", "A4", "X", "B1", "D1", "B2", "D2", "B4", "D4")
_FIVE_HUNDREDS = ("D2", "D4", "A1", "A2", "A4", "B1", "B2", "B4")  # a Gray code, highest first
_HUNDREDS = (("C4",), ("C2", "C4"), ("C2",), ("C1", "C2"), ("C1",))  # backwards in odd bands
_FIRST_BAND_FT = -1200
_Q_BIT = 0b0000000010000


def mode_c_code(altitude_ft: int) -> str:
    """The digits ABCD of the nearest 100 ft step. Halfway goes up, except at the very top."""
    if not LOWEST_FT <= altitude_ft <= HIGHEST_FT:
        raise ValueError(f"{altitude_ft} ft has no code")
    band, place = divmod((min(altitude_ft, HIGHEST_FT - 1) - _FIRST_BAND_FT + 50) // 100, 5)
    gray = f"{band ^ band >> 1:08b}"
    pulses = [name for name, bit in zip(_FIVE_HUNDREDS, gray, strict=True) if bit == "1"]
    pulses += _HUNDREDS[4 - place if band % 2 else place]
    return "".join(str(sum(int(p[1]) for p in pulses if p[0] == digit)) for digit in "ABCD")


def mode_c_altitude(code: str) -> int | None:
    """None for digits that stand for no altitude, such as 0000."""
    return _altitudes().get(code)


def id_field(code: str) -> int:
    """The 13 bits for the digits ABCD."""
    digits = dict(zip("ABCD", map(int, code), strict=True))
    bits = (name != "X" and digits[name[0]] & int(name[1]) for name in _FIELD_ORDER)
    return int("".join("1" if bit else "0" for bit in bits), 2)


def ac_field(altitude_ft: int | None, step_ft: int = 25) -> int:
    """From a source of that resolution. The 25 ft code is used wherever it can be."""
    if altitude_ft is None:
        return 0
    if step_ft > 25 or not LOWEST_FT <= altitude_ft <= HIGHEST_FINE_FT:
        return id_field(mode_c_code(altitude_ft))
    count = (altitude_ft - LOWEST_FT + 12) // 25
    return count >> 5 << 7 | (count >> 4 & 1) << 5 | _Q_BIT | count & 0b1111


def ac_altitude(field: int) -> int | None:
    """What an AC field says, in either code. None if it is empty, metric or no valid code."""
    if field >> 6 & 1:
        return None
    if field & _Q_BIT:
        return LOWEST_FT + 25 * (field >> 7 << 5 | (field >> 5 & 1) << 4 | field & 0b1111)
    return mode_c_altitude(id_code(field))


def id_code(field: int) -> str:
    """The digits ABCD in 13 bits."""
    pulses = [name for name, bit in zip(_FIELD_ORDER, f"{field:013b}", strict=True) if bit == "1"]
    return "".join(str(sum(int(p[1]) for p in pulses if p[0] == digit)) for digit in "ABCD")


def two_ones_and_two_zeros(bits: int) -> list[int]:
    """Every word of that length with just two ones, and then every one with just two zeros."""
    ones = sorted(1 << high | 1 << low for low, high in combinations(range(bits), 2))
    return ones + [word ^ (1 << bits) - 1 for word in ones]


@cache
def _altitudes() -> dict[str, int]:
    return {mode_c_code(each): each for each in range(LOWEST_FT, HIGHEST_FT, 100)}
