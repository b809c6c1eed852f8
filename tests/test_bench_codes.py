"""The bench's own altitude and identity codes."""

import json

import pytest

from modespec.bench.procedures import codes

TABLE_ORDER = ["D1", "D2", "D4", "A1", "A2", "A4", "B1", "B2", "B4", "C1", "C2", "C4"]
AC_ORDER = ["C1", "A1", "C2", "A2", "C4", "A4", "M", "B1", "Q", "B2", "D2", "B4", "D4"]


def test_both_ends_of_every_row_of_a_public_table(corpus):
    rows = json.loads((corpus / "vectors/gillham.json").read_text())
    assert len(rows) == 1278
    for low_ft, next_ft, bits in rows:
        pulses = dict(zip(TABLE_ORDER, map(int, bits.removeprefix("0b")), strict=True))
        code = "".join(str(sum(n * pulses[f"{digit}{n}"] for n in (1, 2, 4))) for digit in "ABCD")
        field = int("".join(str(pulses.get(name, 0)) for name in AC_ORDER), 2)
        for altitude_ft in (low_ft, next_ft - 1):
            assert codes.mode_c_code(altitude_ft) == code
            assert codes.ac_field(altitude_ft, 100) == field
        assert codes.mode_c_altitude(code) == codes.ac_altitude(field) == next_ft - 50


@pytest.mark.parametrize(
    ("altitude_ft", "field"),
    [
        (None, 0),
        (-1000, 0b000000_0_0_1_0000),
        (-988, 0b000000_0_0_1_0000),
        (-987, 0b000000_0_0_1_0001),
        (-600, 0b000000_0_1_1_0000),
        (38_000, 0b110000_0_1_1_1000),
        (50_187, 0b111111_0_1_1_1111),
    ],
)
def test_the_25_ft_code(altitude_ft, field):
    assert codes.ac_field(altitude_ft, 25) == field


def test_every_25_ft_step_reads_back():
    assert all(codes.ac_altitude(codes.ac_field(ft)) == ft for ft in range(-1000, 50_176, 25))


def test_above_the_25_ft_code_the_100_ft_code_takes_over():
    assert codes.ac_field(50_188, 25) == codes.ac_field(50_200, 100)


def test_what_is_no_altitude():
    assert codes.mode_c_altitude("0000") is None
    assert codes.ac_altitude(0) is None
    assert codes.ac_altitude(0b000000_1_0_1_0000) is None
    with pytest.raises(ValueError, match="-1001 ft has no code"):
        codes.mode_c_code(-1001)


@pytest.mark.parametrize(
    ("code", "field"),
    [("7777", 0b111111_0_111111), ("1642", 0b010010_0_001110), ("0011", 0b100000_0_010000)],
)
def test_the_identity_field(code, field):
    assert codes.id_field(code) == field
    assert codes.id_code(field) == code


@pytest.mark.parametrize(("bits", "each"), [(12, 66), (24, 276), (56, 1540)])
def test_the_patterns_of_two_ones_and_two_zeros(bits, each):
    words = codes.two_ones_and_two_zeros(bits)
    assert len(set(words)) == 2 * each
    assert [word.bit_count() for word in words] == [2] * each + [bits - 2] * each
