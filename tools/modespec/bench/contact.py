"""Does the unit answer at all? If not, the run ends at once with the likely cause."""

from modespec.bench.frames import Heard, mode
from modespec.bench.station import Station

_TRIES = 3
_SQUITTER_WAIT_S = 2.5  # over twice the longest interval between acquisition squitters
_OVERRIDING_LOCKOUT = 8


def why_out_of_contact(bench: Station) -> str | None:
    is_mode_s = bench.config["device"] == "transponder"
    addressed = bench.uf(4) if is_mode_s else mode("A")
    if any(bench.ask(addressed) for _ in range(_TRIES)):
        return None
    others = (mode("A"), bench.uf(11, PR=_OVERRIDING_LOCKOUT))
    replies = [reply for asked in others * _TRIES for reply in bench.ask(asked)]
    if not replies:
        bench.wait(_SQUITTER_WAIT_S)
    announced = _addresses(replies + bench.squitters)
    if announced and bench.address not in announced:
        return (
            f"The unit announces the address {announced[0]:06X}, and the bench asks for "
            f"{bench.address:06X}. Correct the profile, or the unit's address wiring."
        )
    if replies:
        return None
    if bench.squitters:
        return (
            "The unit sends squitters but answers nothing, so it does not hear the bench. Check "
            "the level, the stated losses, and the suppression line, or suspect its receiver."
        )
    return (
        "The unit sends nothing. Check its power, that it is out of standby, that its address "
        "is legal, and the cable, or suspect its transmitter."
    )


def _addresses(heard: list[Heard]) -> list[int]:
    return [each["AA"] for each in heard if each.frame and "AA" in each.frame.fields]
