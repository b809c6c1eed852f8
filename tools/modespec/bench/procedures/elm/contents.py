"""The 6,320 contents of a segment that procedures 25 and 28 use."""

from modespec.bench.procedure import Parameter
from modespec.bench.procedures.codes import two_ones_and_two_zeros
from modespec.bench.procedures.elm.link import SEGMENT_BITS, Link

PATTERNS = Parameter("Segment contents", 6320, 64, 6320, reduced=160)

_THINNED = 160


def contents(link: Link) -> list[int]:
    """Fewer than all are spread evenly over them."""
    every, count = two_ones_and_two_zeros(SEGMENT_BITS), link.bench["patterns"]
    count = min(count, _THINNED) if link.antenna else count
    return [every[n * len(every) // count] for n in range(count)]
