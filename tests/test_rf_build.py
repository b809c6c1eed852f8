"""What is planted in the simulated radio, and the batches in which its samples are made."""

from dataclasses import replace

import numpy as np
import pytest

from modespec.inputs.errors import InputError
from modespec.runtime import Runtime
from modespec.signals.channel import Channel, Echo
from modespec.signals.modulation import Modulator
from modespec.signals.pulse_trains import PulseTrain
from modespec.signals.pulses import Pulse
from modespec.signals.uplink import UplinkDemodulator
from modespec.units.interface import RefusedError
from modespec.units.rf_misshapen import content_of
from modespec.units.targets import open_altered

T = 2 * 10**9
DF17 = "8D2078CEB80000000000011362B5"


@pytest.fixture
def built(model, project):
    def powered(**build):
        unit = open_altered("rf", model, project, lambda inner: inner, build)
        unit.request({"t": 0, "op": "power_on", "config": {"address": "2078CE", "squawk": "7377"}})
        return unit

    return powered


def replies(unit, t=T, **keys):
    return [item for item in unit.request({"t": t, **keys}) if item["kind"] == "reply"]


def pairs(spacings_ns, every_ns=2_000_000, **keys):
    pulse = {"width_ns": 800, "level_dbm": -60}
    bursts = [
        {"at_ns": n * every_ns, "pulses": [{"start_ns": at, **pulse} for at in (0, spacing)]}
        for n, spacing in enumerate(spacings_ns)
    ]
    return {"op": "pulses", "bursts": bursts, **keys}


def test_a_loosened_front_end_differs_only_where_it_is_tuned(built):
    asked = pairs(range(6_550, 9_500, 100))
    lawful = replies(built(), **asked)
    assert len(lawful) == 12
    assert replies(built(front_end={"line_recovery_ns": 20_000}), **asked) == lawful
    assert len(replies(built(front_end={"p3_window": 1_200}), **asked)) == 24


def test_a_loosened_front_end_needs_no_compiler(built, monkeypatch):
    def refuse(model):
        if "p3_window" in model.parameters:
            raise InputError("install a C compiler")
        return Runtime(model)

    monkeypatch.setattr("modespec.runtime.Runtime", refuse)
    assert len(replies(built(front_end={"p3_window": 1_200}), **pairs([9_100, 9_300]))) == 1


def test_a_weak_supply_sags_and_gives_out_only_at_high_rates(built):
    unit = built(sag_db_per_percent=5, most_duty_percent=0.3)
    slow = replies(unit, **pairs([8_000] * 20, 20_000_000, measure=["power"]))
    fast = replies(unit, 2 * T, **pairs([8_000] * 100, 800_000, measure=["power"]))
    assert len(slow) == 20 and slow[-1]["power_dbm"] > 53.7
    assert 40 < len(fast) < 80 and fast[-1]["power_dbm"] == pytest.approx(52.5, abs=0.1)


def test_spurious_replies_come_at_their_rate(built):
    unasked = replies(built(spurious_hz=20), 20 * 10**9, op="wait")
    assert 320 < len(unasked) < 480 and {each["code"] for each in unasked} == {"7377"}


@pytest.mark.parametrize("level", [31, -151, "-50", True, None, float("nan")])
def test_an_interrogation_refuses_a_bad_level(built, level):
    with pytest.raises(RefusedError, match="level_dbm must be from -150 to 30"):
        replies(built(), op="interrogate", mode="A", level_dbm=level)


def test_misshapen_pulses_are_read_but_broken_replies_are_not(project):
    modulator = Modulator(project)

    def read(burst, without=""):
        pulses = [pulse for name, pulse in burst.items() if name != without]
        starts, widths = [p.start_ns * 1.02 for p in pulses], [p.width_ns + 200 for p in pulses]
        return content_of(starts, widths, modulator)

    mode_s, mode_a = modulator.mode_s_reply(DF17), modulator.mode_ac_reply("1642", spi=True)
    assert (read(mode_s), read(mode_a)) == ({"frame": DF17}, {"code": "1642", "spi": True})
    assert read(mode_s, "bit 1") is read(mode_s, "preamble 3") is read(mode_a, "F2") is None


@pytest.mark.parametrize("echoes", [(), (Echo(300, -6),)])
def test_windows_together_are_those_taken_one_by_one(echoes):
    pulses = [Pulse(1_000 + 5_000 * n, 800, -n, 60 + n, offset_hz=n * 1e5) for n in range(4)]
    channel = Channel(noise_dbm=-60, attenuation_db=3, delay_ns=40, echoes=echoes)
    windows = [(13.0, 150, 0, 2), (10_007.0, 33, 2, 3), (0.0, 0, 0, 0), (15_500.0, 61, 3, 4)]
    together = replace(channel).receive_windows(PulseTrain.of(pulses), 20e6, windows)
    alone = [channel.receive(pulses[a:b], 20e6, at, count) for at, count, a, b in windows]
    assert np.array_equal(together, np.concatenate(alone))
    with pytest.raises(ValueError, match="no window"):
        Channel().receive_windows(PulseTrain.of(pulses), 20e6, [(0, 10, 0, 5)])


def test_runs_together_are_those_fed_one_by_one():
    train = PulseTrain.of([Pulse(0, 400, -30)]).repeated(3_000 * np.arange(1.0, 40_000))
    samples = Channel(noise_dbm=-80).receive(train, 10e6, 0, 1_200_000)
    runs, first, alone = [(5, 700_015), (0, 0), (9, 60), (100, 499_925), (7, 0)], 0, []
    one, other = UplinkDemodulator(10e6), UplinkDemodulator(10e6)
    for lost, count in runs:
        alone += (one.gap(lost) if lost else []) + one.feed(samples[first : first + count])
        first += count
    assert len(alone) > 39_000 and other.feed_runs(samples, runs) == alone
    with pytest.raises(ValueError, match="add up"):
        other.feed_runs(samples, [(0, 1_200_001)])
