"""SSS, which reports an alert or SPI in the airborne position squitter."""

from collections.abc import Mapping
from typing import NamedTuple

from modespec.bench.procedures.surveillance.position_squitters import (
    position_squitters,
    sends_airborne_position,
    surveillance_status_in,
)
from modespec.bench.station import SECOND_NS, Station

FIRST_CODE, OTHER_CODE = "1642", "1643"

_NOTHING, _PERMANENT, _TEMPORARY, _SPI = range(4)
_IDENT, _EMERGENCY, _CHANGE = {"ident": True}, {"squawk": "7700"}, {"squawk": OTHER_CODE}


class _Span(NamedTuple):
    """The inputs change, and a tenth of a second later the watch begins."""

    inputs: Mapping[str, str | bool]
    from_s: float
    to_s: float
    status: int


# DO-181D 2.5.4.7, in its order. A timer that starts at 0 s may end anywhere from 17 to 19 s.
_CASES = {
    "no alert and no SPI": [_Span({}, 0, 3, _NOTHING)],
    "an emergency code": [_Span(_EMERGENCY, 0, 22, _PERMANENT)],
    "a change of code": [_Span(_CHANGE, 0, 16.9, _TEMPORARY), _Span({}, 19, 21, _NOTHING)],
    "SPI": [_Span(_IDENT, 0, 16.9, _SPI), _Span({}, 19, 21, _NOTHING)],
    "an emergency code that is cleared during SPI": [
        _Span({**_EMERGENCY, **_IDENT}, 0, 3, _PERMANENT),
        _Span(_CHANGE, 3, 10, _TEMPORARY),
        _Span(_IDENT, 10, 19.9, _TEMPORARY),
        _Span({}, 22, 26.9, _SPI),
        _Span({}, 29, 31, _NOTHING),
    ],
    "a change of code and then SPI": [
        _Span(_CHANGE, 0, 6, _TEMPORARY),
        _Span(_IDENT, 6, 16.9, _TEMPORARY),
        _Span({}, 19, 22.9, _SPI),
        _Span({}, 25, 27, _NOTHING),
    ],
    "SPI and then a change of code": [
        _Span(_IDENT, 0, 6, _SPI),
        _Span(_CHANGE, 6, 22.9, _TEMPORARY),
        _Span({}, 25, 27, _NOTHING),
    ],
    "SPI and then an emergency code": [
        _Span(_IDENT, 0, 6, _SPI),
        _Span(_EMERGENCY, 6, 10, _PERMANENT),
    ],
}
_WATCH_AFTER_S = 0.1


def each_surveillance_status(bench: Station) -> None:
    bench.restart()
    if not sends_airborne_position(bench):
        bench.record.note("This unit sends no airborne position squitter, and so no SSS.")
        return
    bench.record.note("Clearing an emergency code starts a temporary alert.", "INT-BSURV-004")
    for name, spans in _CASES.items():
        with bench.step(f"SSS with {name}"):
            bench.require_wiring()
            bench.restart()
            is_both = len({span.status for span in spans} - {_NOTHING}) > 1
            check = bench.check(f"SSS with {name}", "ESQ-011" + " ESQ-012" * is_both, "squitters")
            zero_ns = bench.now_ns
            for span in spans:
                bench.wait_until(zero_ns + round(span.from_s * SECOND_NS))
                if span.inputs:
                    bench.set(**span.inputs)
                bench.wait(_WATCH_AFTER_S)
                heard = position_squitters(bench, span.to_s - span.from_s - _WATCH_AFTER_S)
                about = f"from {span.from_s} to {span.to_s} s"
                if not heard:
                    check.that(False, f"no position squitter came {about}")
                for status in map(surveillance_status_in, heard):
                    check.that(status == span.status, f"SSS={status} for {span.status} {about}")
