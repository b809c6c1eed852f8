"""P55, and DO-181D 2.4.2.2.3 and 2.4.2.8: what the unit sends when nothing interrogates it."""

from dataclasses import replace

from modespec.bench.frames import code, mode
from modespec.bench.procedure import ANY_TRANSPONDER, LAB, MOPS, Parameter, procedure
from modespec.bench.station import SECOND_NS, Station

_DURATION = Parameter("Time without interrogations", 30.0, 30, 100, "s")
_SAMPLED = Parameter(
    "Of that time, how long a simulated receiver hears its own noise",
    100.0,
    0.01,
    100,
    "s",
    reduced=0.2,
)


def _count_replies(bench: Station) -> None:
    duration_s, began_ns, known = bench["duration_s"], bench.now_ns, len(bench.unasked)
    replies = []
    with bench.step("No interrogations"):
        if bench.conditions.has_samples:
            replies = bench.generator.send(round(min(bench["sampled_s"], duration_s) * SECOND_NS))
        if not bench.conditions.has_samples:
            bench.record.note("This target has no receiver, so noise could not set it off.")
        elif bench["sampled_s"] < duration_s:
            bench.record.note(f"A simulated unit heard noise for {bench['sampled_s']:g} s only.")
        bench.wait_until(began_ns + round(duration_s * SECOND_NS))
        replies += bench.unasked[known:]
        mode_s = sum(bool(each.frame) for each in replies)
        _judge_mode_ac(bench, len(replies) - mode_s, duration_s)
        if bench.config["device"] == "transponder":
            _judge_count(bench, "Mode S", "RXI-009", mode_s, duration_s, 0.1)
    with bench.step("The unit was listening"):
        check = bench.check("Reply afterwards", "RPL-001 MAC-001")
        check.expect(mode("A"), code(bench.config["squawk"]))


@procedure(
    "P55",
    "Replies that nothing asked for",
    sets=(LAB,),
    sources=("eec-note P55",),
    applies=ANY_TRANSPONDER,
    parameters={"duration_s": _DURATION, "sampled_s": _SAMPLED},
    cost=4,
)
def p55(bench: Station) -> None:
    """Sends nothing for 30 s, and counts Mode A/C and Mode S replies. Squitters do not count."""
    _count_replies(bench)


@procedure(
    "MOPS-2.4.2.8",
    "Undesired replies",
    sets=(MOPS,),
    sources=("do181d 2.4.2.8",),
    parameters={"duration_s": replace(_DURATION, default=60.0, low=60), "sampled_s": _SAMPLED},
    cost=8,
)
def undesired_replies(bench: Station) -> None:
    """Sends nothing for 60 s, and counts Mode A/C and Mode S replies. Squitters do not count."""
    _count_replies(bench)


@procedure(
    "MOPS-2.4.2.2.3",
    "Power between transmissions",
    sets=(MOPS,),
    sources=("do181d 2.4.2.2.3",),
    cost=0,
)
def unwanted_power(bench: Station) -> None:
    """Between its transmissions, the unit may put at most -50 dBm on its antenna near 1090 MHz.
    That takes a spectrum analyser."""
    bench.record.unresolved(
        "Power between transmissions",
        "TX-004",
        "With no interrogations, read the power from 1087 to 1093 MHz between squitters, on an "
        "analyser behind a directional coupler. It must be at most -50 dBm.",
    )


def _judge_mode_ac(bench: Station, replies: int, duration_s: float) -> None:
    if bench.applies("RXI-008"):
        bench.record.note("Suppressions send nothing, and are not in the count.", "INT-RXI-003")
        _judge_count(bench, "Mode A/C", "RXI-008", replies, duration_s, 5)
    elif bench.applies("MAC-015"):
        _judge_count(bench, "Mode A/C", "MAC-015", replies, duration_s, 30)
    elif bench.set_name == LAB:
        bench.record.note(
            "Annex 10 sets a Mode S transponder no limit on unasked Mode A/C replies. The limit is "
            "the EEC note's own, 5 a second in each mode, and no requirement's.",
            "INT-BTX-005",
        )
        _judge_count(bench, "Mode A/C", "", replies, duration_s, 10)
    else:
        bench.record.note(
            f"It sent {replies} Mode A/C replies. Annex 10 sets no limit on them.", "INT-RXI-002"
        )


def _judge_count(
    bench: Station, kind: str, requirement: str, replies: int, duration_s: float, most_hz: float
) -> None:
    bench.record.measure(
        f"Unasked {kind} replies",
        requirement,
        replies,
        "replies",
        high=round(most_hz * duration_s, 6),
        uncertainty=0,
        samples=round(duration_s),
        of="seconds",
    )
