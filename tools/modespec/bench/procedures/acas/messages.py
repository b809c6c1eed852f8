"""The 56-bit fields that the ACAS procedures send and expect, by their bit numbers in a frame."""

from modespec.bench.frames import Heard

RESOLUTION, BROADCAST = 0x30, 0x32  # UDS. A coordination reply and an RA report begin with 30 too
SENDER = 0xABCDEF


def ending_at(last_bit: int, value: int) -> int:
    return value << 88 - last_bit


EMPTY_REPORT = ending_at(40, RESOLUTION)
ANY_COORDINATION = range(EMPTY_REPORT, ending_at(40, RESOLUTION + 1))
NO_ADVISORY = range(EMPTY_REPORT, EMPTY_REPORT + ending_at(58, 1))  # ARA and RAC are 0
RAT = ending_at(59, 1)


def uplink_message(uds: int, sender: int = SENDER) -> int:
    """With no other subfield set, a resolution message asks nothing of an ACAS."""
    return ending_at(40, uds) | sender


def resolution(sender: int = SENDER, *, cvc: int = 0, vrc: int = 0, vsb: int = 0) -> int:
    subfields = ending_at(44, cvc) | ending_at(46, vrc) | ending_at(64, vsb)
    return uplink_message(RESOLUTION, sender) | subfields


def advisory(ara: int = 0, rac: int = 0, *, mte: int = 0, tti: int = 0, tid: int = 0) -> int:
    head = EMPTY_REPORT | ending_at(54, ara) | ending_at(58, rac) | ending_at(60, mte)
    return head | ending_at(62, tti) | tid


def up_to(last_bit: int, field: int) -> int:
    """With zeros after that bit."""
    return ending_at(last_bit, field >> 88 - last_bit)


def is_acknowledgement(replies: list[Heard], address: int) -> bool:
    frames = [each.frame for each in replies if each.frame and each.frame.overlay == address]
    return any(frame.fields.get("MV", 0) in ANY_COORDINATION for frame in frames)
