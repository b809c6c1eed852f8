"""The types of squitter, how to tell them apart, and how often each is due."""

from dataclasses import dataclass
from typing import Literal

# The formats in use: airborne, or surface at one of its two rates.
Mode = Literal["air", "high", "low"]
AIR: Mode = "air"
HIGH: Mode = "high"
LOW: Mode = "low"

MS_NS = 1_000_000


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    register: int = 0
    type_codes: tuple[int, ...] = ()
    carried: str = ""  # the requirements on its contents


@dataclass(frozen=True)
class Rate:
    name: str
    low_ms: int
    high_ms: int
    requirement: str
    evenness: str = "ESR-007"


ACQUISITION = Kind("acquisition")
POSITION = Kind("airborne position", 0x05, (*range(9, 19), 20, 21, 22), "ESQ-004 ESQ-011 ESQ-013")
SURFACE = Kind("surface position", 0x06, (5, 6, 7, 8), "ESQ-005")
IDENTIFICATION = Kind("identification", 0x08, (1, 2, 3, 4), "ESQ-006")
VELOCITY = Kind("velocity", 0x09, (19,), "ESQ-007")
EVENT = Kind("event-driven", 0x0A, (23,), "ESR-008")
AIRCRAFT_STATUS = Kind("aircraft status", 0x61, (28,), "ESS-003")
TARGET_STATE = Kind("target state", 0x62, (29,), "ESS-002")
OPERATIONAL_STATUS = Kind("operational status", 0x65, (31,), "ESS-001")
OTHER = Kind("other extended")

BASIC = (POSITION, SURFACE, IDENTIFICATION, VELOCITY)
STATUS = (AIRCRAFT_STATUS, TARGET_STATE, OPERATIONAL_STATUS)
EXTENDED = (*BASIC, EVENT, *STATUS, OTHER)
BY_TYPE_CODE = {code: kind for kind in EXTENDED for code in kind.type_codes}

_EACH_SECOND = Rate("acquisition squitters", 800, 1200, "ASQ-002", "ASQ-003")
_IDENTIFYING = Rate("identification", 4800, 5200, "ESR-005")
_AIRCRAFT = Rate("aircraft status", 4800, 5200, "ESS-010", "")

# A type is sent in just the modes that it has a rate for.
RATES: dict[Kind, dict[Mode, Rate]] = {
    ACQUISITION: {AIR: _EACH_SECOND, HIGH: _EACH_SECOND, LOW: _EACH_SECOND},
    POSITION: {AIR: Rate("airborne position", 400, 600, "ESR-001")},
    VELOCITY: {AIR: Rate("velocity", 400, 600, "ESR-002")},
    SURFACE: {
        HIGH: Rate("surface position, high rate", 400, 600, "ESR-003"),
        LOW: Rate("surface position, low rate", 4800, 5200, "ESR-004"),
    },
    IDENTIFICATION: {
        AIR: _IDENTIFYING,
        HIGH: _IDENTIFYING,
        LOW: Rate("identification, low rate", 9800, 10200, "ESR-006"),
    },
    AIRCRAFT_STATUS: {AIR: _AIRCRAFT, HIGH: _AIRCRAFT, LOW: _AIRCRAFT},
    TARGET_STATE: {AIR: Rate("target state", 1200, 1300, "ESS-005", "ESS-005")},
    OPERATIONAL_STATUS: {
        AIR: Rate("operational status", 2400, 2600, "ESS-006", "ESS-006"),
        HIGH: Rate("operational status, high surface rate", 2400, 2600, "ESS-008", ""),
        LOW: Rate("operational status, low surface rate", 4800, 5200, "ESS-008", ""),
    },
}


def me_bits(first: int, last: int) -> int:
    """A mask. The bits of ME are numbered from 1 to 56."""
    return (1 << last - first + 1) - 1 << 56 - last
