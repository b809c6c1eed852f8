"""When acquisition squitters are due, and which antenna each squitter leaves from."""

from collections.abc import Collection
from dataclasses import dataclass

from modespec.bench.procedures.squitters import kinds
from modespec.bench.procedures.squitters.kinds import AIR, Kind, Mode
from modespec.bench.station import Station

IN_TURN = "in turn"
MOVING = (kinds.POSITION, kinds.SURFACE, kinds.VELOCITY)


@dataclass(frozen=True)
class Situation:
    mode: Mode
    on_surface: bool  # by the unit's own finding, and not by TCS
    sent: Collection[Kind]  # the extended squitters
    sas: int = 0  # the last command, while it lasts
    suppressed: bool = False  # by RCS


def is_always_on_the_surface(bench: Station) -> bool:
    config = bench.config
    return bool(config["extended_squitter"] and bench.applies("ESC-006"))


def acquisition_rule(bench: Station, now: Situation) -> tuple[bool | None, str, str]:
    """Whether they are sent, or None if that is free; the case in words; its requirements."""
    if now.suppressed:
        return True, "while RCS stops the others", "ESA-007"
    if now.on_surface and kinds.SURFACE in now.sent:
        return False, "with surface position", "ESA-003"
    if bench.config["extended_squitter"] and bench.config["acquisition_squitter_inhibit"]:
        if any(kind in now.sent for kind in MOVING):
            return False, "while inhibited", "ESA-008"
        is_free = now.sent and bench.config["edition"] == "do181d"
        return None if is_free else True, "when no longer inhibited", "ESA-009 ESA-010"
    if now.on_surface:
        return True, "on the ground", "ASQ-001 ASQ-008 ESA-004"
    if not now.sent:
        return True, "alone", "ASQ-001"
    if now.mode == AIR:
        return True, "with the airborne formats", "ESA-001"
    return True, "under TCS", "ESA-005"


def antenna_rule(bench: Station, kind: Kind, now: Situation) -> tuple[str, str, str]:
    """The antenna, the case in words, and its requirements."""
    is_short = kind is kinds.ACQUISITION
    if not bench.config["diversity"]:
        return "bottom", "without diversity", "ASQ-013" if is_short else "ESQ-021"
    if is_short and not now.on_surface:
        if now.mode == AIR:
            return IN_TURN, "in the air", "ASQ-009"
        return IN_TURN, "under TCS", "ASQ-009 ESA-006"
    if now.mode == AIR and not is_short:
        return IN_TURN, "in the air", "ESQ-017"
    antenna, short, extended = (
        ("top", "ASQ-010", "ESQ-018"),
        (IN_TURN, "ASQ-011", "ESQ-019"),
        ("bottom", "ASQ-011", "ESQ-019"),
        ("top", "ASQ-012", "ESQ-020"),
    )[now.sas]
    case = f"after SAS={now.sas}" if now.sas else "on the surface"
    return antenna, case, short if is_short else extended


def usual_capability(bench: Station, *, on_ground: bool) -> tuple[int, str]:
    """CA, and its requirement."""
    if bench.config["level"] == 1:
        return 0, "CAP-001"
    if not bench.config["ground_sensor"]:
        return 6, "CAP-003"
    return 4 if on_ground else 5, "CAP-002"
