"""What the bench puts in registers, coded here from the standards' tables."""

from modespec.bench.procedure import Parameter

MB_BITS, AIS_BITS = 56, 48
ALL_ONES_MB = 2**MB_BITS - 1
CAPABILITY, COMMON_USAGE, IDENTIFICATION = 0x10, 0x17, 0x20
FLIGHT_ID = "TEST123"

STRIDE = Parameter("Use one in so many of the bit patterns", 1, 1, 100, reduced=47)


def characters(text: str, count: int) -> int:
    """The six-bit set of DO-181D 2.2.17.1.13 f is the low bits of ASCII."""
    return _packed(*((ord(each), 6) for each in text.ljust(count)))


def identification(text: str) -> int:
    return IDENTIFICATION << AIS_BITS | characters(text, 8)


def mb_bits(first: int, last: int | None = None) -> int:
    """A mask. MB's first bit is 1."""
    last = last or first
    return (1 << last - first + 1) - 1 << MB_BITS - last


def _packed(*fields: tuple[int, int]) -> int:
    """Each is a value and its width."""
    whole = 0
    for value, width in fields:
        whole = whole << width | value % 2**width
    return whole


def _valid(value: int, width: int) -> tuple[int, int]:
    """Behind a status bit that is set."""
    return 1 << width | value % 2**width, width + 1


# Subnetwork version 4, with specific services.
CAPABILITY_SUPPLIED = _packed((CAPABILITY, 8), (0, 8), (4, 7), (0, 1), (1, 1), (0, 31))

# An airliner that has begun to descend from 35,000 ft. The bit ranges are Annex 10's Table 3-10.
IN_FLIGHT = {
    COMMON_USAGE: sum(map(mb_bits, (7, 9, 10, 16, 24))),  # it has 20, 40, 41, 50 and 60
    0x40: _packed(
        _valid(24_000 // 16, 12),
        _valid(12_000 // 16, 12),
        _valid(10_132 - 8_000, 12),
        (0, 8),
        _valid(0b100, 3),
        (0, 2),
        _valid(2, 2),
    ),
    0x41: _packed(_valid(characters("ALPHA", 9), 54), (0, 1)),
    0x50: _packed(_valid(12, 10), _valid(650, 11), _valid(219, 10), _valid(4, 10), _valid(212, 10)),
    0x60: _packed(
        _valid(628, 11), _valid(252, 10), _valid(185, 10), _valid(-32, 10), _valid(-31, 10)
    ),
}
