"""DO-181D 2.4.2.3.4: the spectrum of replies, against its mask."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from modespec.bench.frames import Heard
from modespec.bench.procedure import FULL_CODE, LEVEL, MOPS, procedure
from modespec.bench.procedures.transmitter.drawing import REPLIES, measured, short_reply
from modespec.bench.results import Area, Diagram, Series
from modespec.bench.station import Station

MASK = ((1.3, -3), (7, -20), (23, -40), (78, -60))  # beyond so many MHz, at most so many dB

_POINTS_MERGED = 5


def judge_spectrum(bench: Station, replies: Sequence[Heard], requirements: str, label: str) -> None:
    held = _highest(replies)
    for beyond_mhz, most_db in MASK:
        name = f"Spectrum beyond {beyond_mhz:g} MHz: {label}"
        if held and min(-min(held), max(held)) <= beyond_mhz:
            bench.record.unresolved(name, requirements, "The test set's band is too narrow.")
            continue
        outside = [mhz for mhz in held if abs(mhz) > beyond_mhz]
        worst = max(outside, key=held.__getitem__, default=None)
        bench.record.measure(
            name,
            requirements,
            None if worst is None else held[worst],
            "dB",
            high=most_db,
            uncertainty=bench.instrument.level_difference_db,
            samples=len(replies),
            of="replies",
            detail="" if worst is None else f"Against the peak, at {worst:g} MHz from the carrier.",
        )
    if held:
        bench.record.diagrams.append(_diagram(held, label))


@procedure(
    "MOPS-2.4.2.3.4",
    "Spectrum of Mode S replies",
    sets=(MOPS,),
    sources=("do181d 2.4.2.3.4",),
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": replace(REPLIES, default=10, reduced=1), "level_dbm": LEVEL},
    cost=0.3,
)
def mode_s_spectrum(bench: Station) -> None:
    """Holds the highest level at each frequency over several DF5, and compares it with the mask."""
    if bench.config["edition"] == "annex10":
        bench.record.note("The mask is DO-181D's.", "INT-TX-002")
    with bench.step("Spectrum of DF5"):
        probe = short_reply(bench, bench["level_dbm"])
        replies = measured(bench, probe, bench["replies"], "DF5", ["spectrum"])
        judge_spectrum(bench, replies, "TX-019", "DF5")


def _highest(replies: Sequence[Heard]) -> dict[float, float]:
    """By the offset in MHz."""
    held: dict[float, float] = {}
    for reply in replies:
        for offset_hz, level_db in reply.item.get("spectrum", ()):
            mhz = round(offset_hz / 1e6, 3)
            held[mhz] = max(level_db, held.get(mhz, level_db))
    return held


def _diagram(held: dict[float, float], label: str) -> Diagram:
    """Of each few points only the highest is drawn, so no peak is lost."""
    every = sorted(held)
    groups = (every[at : at + _POINTS_MERGED] for at in range(0, len(every), _POINTS_MERGED))
    drawn = [max(group, key=held.__getitem__) for group in groups]
    areas = [Area(-MASK[0][0], MASK[0][0], None, 0)]
    for (near, most_db), (far, _) in pairwise((*MASK, (None, 0))):
        assert near
        areas += [Area(near, far, None, most_db), Area(far and -far, -near, None, most_db)]
    return Diagram(
        "curves",
        f"Spectrum: {label}",
        "Offset from the carrier (MHz)",
        "Level against the peak (dB)",
        [Series(label, drawn, [held[mhz] for mhz in drawn])],
        areas,
    )
