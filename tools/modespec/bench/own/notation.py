"""Interrogations and replies, written as in a scenario: `UF4(RR=17)`, `DF20(FS=0,1)`."""

import re
from collections.abc import Iterator
from itertools import product
from math import prod

from modespec.bench.frames import (
    ALL_CALL,
    ALL_ONES,
    ANY_REPLY,
    SILENCE,
    Expected,
    Frames,
    Interrogation,
    code,
    df,
    mode,
)
from modespec.inputs.quoting import quoted
from modespec.scenarios.steps.notation import ADDRESS, CODE, FIELDS, FRAME, field_values

MOST_IN_A_STEP = 10_000

_INTERROGATOR_CODES = {"II": range(16), "SI": range(1, 64)}
_SENT = re.compile(
    rf"Mode (?P<mode>[AC](?:/S|-only)?)|the frame (?P<frame>{FRAME})"
    rf"|UF(?P<number>[12]?\d|3[01])(?:\((?P<fields>{FIELDS})\))?(?: to (?P<address>{ADDRESS}))?"
)
_HEARD = re.compile(
    rf"DF(?P<number>\d\d?)(?:\((?P<fields>{FIELDS})\))?"
    rf"|code (?P<code>{CODE})(?: (?P<spi>plus|without) SPI)?"
)
_IN_WORDS = {"no reply": SILENCE, "a reply": ANY_REPLY, "a Mode A/C reply": code()}


def interrogations(text: str, frames: Frames, address: int) -> Iterator[Interrogation]:
    """One for each combination of the values that its fields list."""
    if not (written := _SENT.fullmatch(text)):
        raise ValueError(f"{quoted(text)} is not an interrogation, such as Mode A or UF4(RR=17)")
    if written["mode"]:
        yield mode(written["mode"])
    elif written["frame"]:
        frame = frames.read(written["frame"], True)
        yield Interrogation(text, None, frame.hex, frame.number, frame.fields)
    else:
        number, choices = int(written["number"]), _choices(written["fields"])
        for name, codes in _INTERROGATOR_CODES.items():
            if wrong := [each for each in choices.get(name, ()) if each not in codes]:
                raise ValueError(f"{name} holds {codes[0]} to {codes[-1]}, not {wrong[0]}")
        usual = ALL_ONES if number == ALL_CALL else address
        to = int(written["address"], 16) if written["address"] else usual
        for values in product(*choices.values()):
            yield frames.uplink(number, to, usual, **dict(zip(choices, values, strict=True)))


def expected(text: str, frames: Frames) -> Expected:
    if text in _IN_WORDS:
        return _IN_WORDS[text]
    if not (written := _HEARD.fullmatch(text)):
        raise ValueError(f"{quoted(text)} is not a reply, such as DF4(FS=0), code 1642 or no reply")
    if written["code"]:
        return code(written["code"], spi=written["spi"] == "plus" if written["spi"] else None)
    number, choices = int(written["number"]), _choices(written["fields"])
    frames.codec.downlink(f"DF{number}", 0)
    for name, values in choices.items():
        if name != "overlay":  # a field that the format lacks is refused now, not failed later
            frames.codec.downlink(f"DF{number}", 0, **{name: max(values)})
    return df(number, **choices)


def _choices(fields: str | None) -> dict[str, list[int]]:
    if padded := re.search(r"\b0+[1-9]\d*", fields or ""):
        raise ValueError(f"write {padded[0]} with no leading zero, or as 0x or 0b and its digits")
    spans = (
        re.findall(r"(\w+)(?:\.\.(\w+))?", each.split("=")[1]) for each in (fields or "").split()
    )
    sizes = (sum(abs(int(b or a, 0) - int(a, 0)) + 1 for a, b in each) for each in spans)
    if prod(sizes) > MOST_IN_A_STEP:
        raise ValueError(f"the fields of one step may list {MOST_IN_A_STEP:,} combinations at most")
    return field_values(fields)
