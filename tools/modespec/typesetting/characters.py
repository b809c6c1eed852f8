"""Makes any text fit to print: every character can be seen, and every line can be broken."""

import re
import unicodedata

# What typst's own fonts have, less all that is invisible or runs from right to left.
PRINTABLE = (
    "\n -~\u00a0-\u00ac\u00ae-\u024f"  # Latin
    "\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce"  # Greek
    "\u0400-\u045f\u0490\u0491"  # Cyrillic
    "\u1e00-\u1e9b\u1e9e\u1ea0-\u1ef9"  # Latin with more accents
    "\u2009\u2010-\u2026\u202f\u2030\u2032\u2033\u2039\u203a"  # punctuation
    "\u2070\u2074-\u208e\u20ac\u2116\u2122"  # raised and lowered digits, and signs
    "\u2190-\u21ff\u2200-\u22ff"  # arrows and mathematics
    "\u25a0-\u25ff\u270e\u2713\u2717"  # shapes and ticks
)
BREAK = "\u200b"  # blocks.typ lets a line end here, and keeps it out of the text that is copied
LONGEST_WORD = 24

_UNPRINTABLE = re.compile(f"[^{PRINTABLE}]")
# Not every space or hyphen lets a line end: none does before "!", after "(" or in "LOCK-003".
_SURE_BREAK = re.compile(r"(\n|(?<=[\w,.;:)]) (?=\w)|(?<=[a-z]-)(?=[a-z]))")
_PIECE = re.compile(r"[^\W_]{1,12}[\W_]{0,3}|[\W_]{1,4}")


def printable(text: str) -> str:
    """A character that cannot be shown is written as its code point, such as [U+6F22]."""
    text = unicodedata.normalize("NFC", text).replace("\r\n", "\n").expandtabs(4)
    text = _UNPRINTABLE.sub(lambda found: f"[U+{ord(found[0]):04X}]", text)
    if len(text) <= LONGEST_WORD:
        return text
    return "".join(
        BREAK.join(_PIECE.findall(word)) if len(word) > LONGEST_WORD else word
        for word in _SURE_BREAK.split(text)
    )
