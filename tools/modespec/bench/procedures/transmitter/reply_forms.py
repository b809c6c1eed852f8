"""DO-181D 2.4.2.3.1 and 2.4.2.3.3: the whole form of a Mode A/C reply and of a Mode S reply."""

from dataclasses import replace
from functools import partial

from modespec.bench.frames import code, mode
from modespec.bench.procedure import FULL_CODE, LEVEL, MOPS, procedure
from modespec.bench.procedures.transmitter import mode_ac_pulses, mode_s_pulses
from modespec.bench.procedures.transmitter.delay_levels import STEP, judge_over_levels
from modespec.bench.procedures.transmitter.drawing import (
    SOME_REPLIES,
    all_call,
    answers_intermode,
    longest_reply,
    measured,
    mode_a,
    reply_name,
    short_reply,
)
from modespec.bench.procedures.transmitter.edges import judge_mode_ac_edges, judge_mode_s_edges
from modespec.bench.procedures.transmitter.pulse_trains import (
    judge_mode_a_train,
    judge_mode_s_train,
)
from modespec.bench.procedures.transmitter.reply_delay import TIMED
from modespec.bench.station import SECOND_NS, SLOT_NS, Station

_LONGEST_WATCH_S = 40
_SPI_LOOKS_NS = 100_000_000


@procedure(
    "MOPS-2.4.2.3.1",
    "Mode A/C reply pulses",
    sets=(MOPS,),
    sources=("do181d 2.4.2.3.1",),
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"replies": SOME_REPLIES, "level_dbm": LEVEL},
    cost=0.4,
)
def mode_ac_form(bench: Station) -> None:
    """Measures the place, width, edges and level of every pulse of the fullest reply. Then it
    presses IDENT, and measures where the SPI pulse lies and how long it stays."""
    digits, count = bench.full_code, bench["replies"]
    probe, label = mode_a(bench, digits, bench["level_dbm"], spi=False), f"code {digits}"
    with bench.step("Steps 1 and 2: spacing and shape"):
        replies = measured(bench, probe, count, label)
        judge_mode_a_train(bench, replies, digits, label)
        judge_mode_ac_edges(bench, mode_ac_pulses.by_place(replies), probe, label)
    with bench.step("Step 3: the SPI pulse"):
        bench.set(ident=True)
        pressed_ns, with_spi = bench.now_ns, replace(probe, expected=code(digits, spi=True))
        replies = measured(bench, with_spi, min(count, 1_000), "SPI")
        mode_ac_pulses.judge_spi_place(bench, replies)
        spi = mode_ac_pulses.only(mode_ac_pulses.by_place(replies), "SPI")
        mode_ac_pulses.judge_widths(bench, spi, "SPI")
        _judge_spi_time(bench, pressed_ns)


@procedure(
    "MOPS-2.4.2.3.3",
    "Mode S reply pulses, delay and jitter",
    sets=(MOPS,),
    sources=("do181d 2.4.2.3.3",),
    unit={"certified": 2019},
    needs_samples=True,
    parameters={"measured": SOME_REPLIES, "replies": TIMED, "step_db": STEP, "level_dbm": LEVEL},
    cost=1.5,
)
def mode_s_form(bench: Station) -> None:
    """Measures the place, width, edges and level of every pulse of a short and a long reply. Then
    it times the replies to UF4 and to the Mode A/S all-call, from MTL + 3 dB to -21 dBm."""
    for probe in (all_call(bench, bench["level_dbm"]), longest_reply(bench, bench["level_dbm"])):
        with bench.step(f"Steps 1 to 6: pulses of {(label := reply_name(probe))}"):
            replies = measured(bench, probe, bench["measured"], label)
            judge_mode_s_train(bench, replies, label)
            judge_mode_s_edges(bench, mode_s_pulses.by_place(replies), label)
            bench.wait(1)
    with bench.step("Step 7: delay from the sync phase reversal"):
        judge_over_levels(bench, partial(short_reply, bench, number=4), from_mtl=False)
    if answers_intermode(bench):
        with bench.step("Step 8: delay from P4"):
            judge_over_levels(bench, partial(all_call, bench), from_mtl=False)


def _judge_spi_time(bench: Station, pressed_ns: int) -> None:
    """It ended between the last reply that had it and the first that did not."""
    bench.require_wiring()
    least_s, most_s = (17, 19) if bench.applies("FS-009") else (15, 30)
    limits_ns = [pressed_ns + each * SECOND_NS for each in (least_s, most_s)]
    with_ns, without_ns, looks = bench.now_ns, None, 0
    while without_ns is None and bench.now_ns < pressed_ns + _LONGEST_WATCH_S * SECOND_NS:
        is_near = any(abs(bench.now_ns - each) < 2 * _SPI_LOOKS_NS for each in limits_ns)
        pause_ns = SLOT_NS if is_near else _SPI_LOOKS_NS
        for reply in bench.ask(mode("A"), at_ns=bench.now_ns + pause_ns):
            looks += 1
            with_ns, without_ns = (reply.t, None) if reply.item.get("spi") else (with_ns, reply.t)
    end_ns = without_ns or with_ns
    bench.record.measure(
        "Time with SPI",
        "FS-009 FS-010",
        ((with_ns + end_ns) / 2 - pressed_ns) / SECOND_NS,
        "s",
        low=least_s,
        high=most_s,
        uncertainty=(end_ns - with_ns) / 2 / SECOND_NS,
        samples=looks,
        of="replies",
        detail="" if without_ns else "It had not ended by then.",
    )
