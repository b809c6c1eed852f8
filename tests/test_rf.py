"""The rf target: everything on the air goes through samples, and the scenarios pass on it."""

import io
import json
from dataclasses import replace

import pytest

from modespec.inputs.project import RECEIVER
from modespec.language import load_model
from modespec.scenarios.choosing import chosen_plans
from modespec.scenarios.results import describe_failure
from modespec.scenarios.runner import Runner
from modespec.signals.channel import Echo
from modespec.signals.modulation import Modulator
from modespec.units import rf_downlink, rf_uplink
from modespec.units.interface import RefusedError
from modespec.units.recogniser import Recogniser
from modespec.units.serving import serve
from modespec.units.targets import open_unit

T = 2 * 10**9
UF4, DF4 = "20000000BFC856", "20000000A01E91"
DF17 = "8D2078CEB80000000000011362B5"


@pytest.fixture(scope="module")
def shared(model, project):
    return open_unit("rf", model, project)


@pytest.fixture
def unit(shared):
    shared.uplink_channel, shared.downlink_channel = rf_uplink.CHANNEL, rf_downlink.CHANNEL
    return shared


def power_on(unit, **config):
    """Gives the squitters of its start-up."""
    unit.request({"t": 0, "op": "power_on", "config": {"address": "2078CE", **config}})
    return unit.request({"t": T, "op": "wait"})


def replies(unit, op, t=T, **keys):
    return [item for item in unit.request({"t": t, "op": op, **keys}) if item["kind"] == "reply"]


def pulse(start_ns, level_dbm=-60, **keys):
    return {"start_ns": start_ns, "width_ns": 800, "level_dbm": level_dbm, **keys}


def mode_a(level_dbm=-60, count=1, **keys):
    pulses = [pulse(0, level_dbm, **keys), pulse(8000, level_dbm, **keys)]
    return {"count": count, "every_ns": 2_000_000, "pulses": pulses}


def test_replies_come_with_their_measured_times(unit):
    power_on(unit, squawk="1234")
    delays = set()
    for t in range(T, T + 20_000_000, 1_000_007):
        [reply] = replies(unit, "interrogate", t, frame=UF4)
        assert reply["frame"] == DF4
        delays.add(reply["t"] - t)
    assert len(delays) > 1 and all(abs(delay - 128_000) <= 8 for delay in delays)
    [reply] = replies(unit, "interrogate", 2 * T, mode="A")
    assert reply == {
        "t": pytest.approx(2 * T + 3000, abs=8),
        "kind": "reply",
        "code": "1234",
        "spi": False,
        "antenna": "bottom",
    }


def test_with_the_uplink_cut_it_only_squitters(unit):
    unit.uplink_channel = replace(unit.uplink_channel, attenuation_db=200)
    assert power_on(unit)
    assert replies(unit, "interrogate", frame=UF4) == []
    assert replies(unit, "interrogate", T + 10**6, mode="A") == []
    assert replies(unit, "pulses", T + 10**7, bursts=[mode_a(-21)]) == []


def test_with_the_downlink_cut_only_its_wires_show_that_it_heard(unit, codec):
    unit.downlink_channel = replace(unit.downlink_channel, attenuation_db=300)
    assert power_on(unit) == []
    comm_a = codec.any_uplink(20, 0x2078CE)
    [passed_on] = unit.request({"t": T, "op": "interrogate", "frame": comm_a})
    assert (passed_on["kind"], passed_on["frame"]) == ("uplink", comm_a)
    assert unit.request({"t": T + 10**6, "op": "interrogate", "mode": "A"}) == []


def test_the_delay_of_each_channel_is_in_the_reply_delay(unit):
    unit.uplink_channel = replace(unit.uplink_channel, delay_ns=7_010)
    unit.downlink_channel = replace(unit.downlink_channel, delay_ns=30_020)
    power_on(unit)
    [reply] = replies(unit, "interrogate", frame=UF4)
    assert reply["t"] - T == pytest.approx(165_030, abs=8)


def test_an_echo_where_p2_belongs_suppresses(unit):
    unit.uplink_channel = replace(unit.uplink_channel, echoes=[Echo(2000, 0)])
    power_on(unit)
    assert replies(unit, "interrogate", mode="A") == []


def test_measurements_follow_the_modulator_and_the_channel(unit, monkeypatch):
    def measured(squawk):
        power_on(unit, squawk=squawk)
        [reply] = replies(unit, "interrogate", mode="A", measure=["pulses", "spectrum"])
        return reply, reply["pulses"][0], dict(map(tuple, reply["spectrum"]))

    reply, f1, spectrum = measured("0001")
    assert [each["start_ns"] for each in reply["pulses"]] == pytest.approx([0, 13050, 20300], abs=2)
    nominal = {"start_ns": 0, "width_ns": 450, "level_dbm": 54, "rise_ns": 70, "fall_ns": 100}
    assert f1 == pytest.approx(nominal, abs=1)
    assert reply["carrier_hz"] == pytest.approx(1090e6, abs=1000)
    assert reply["other_antenna_dbm"] == pytest.approx(19, abs=1)
    assert (len(spectrum), spectrum[0]) == (2001, 0) and spectrum[23e6] < -55

    def distorted(self, start_ns, width_ns, level_dbm, sound=Modulator.pulse):
        return replace(sound(self, start_ns + 40, width_ns + 60, level_dbm - 3), rise_ns=10)

    monkeypatch.setattr(Modulator, "pulse", distorted)
    unit.downlink_channel = replace(unit.downlink_channel, offset_hz=700e3)
    monkeypatch.setattr(unit, "_modulated", unit._modulate)  # keeps these out of its memory
    reply, f1, spectrum = measured("0002")
    assert reply["t"] - T > 3060  # late by 40 ns in each direction
    assert (f1["width_ns"], f1["level_dbm"]) == pytest.approx((510, 51), abs=2)
    assert f1["rise_ns"] < 30 and spectrum[23e6] > -55
    assert reply["carrier_hz"] == pytest.approx(1090.7e6, abs=20e3)


def test_a_low_power_squitter_is_weaker(unit):
    power_on(unit, device="military")
    levels = []
    for n, low_power in enumerate([False, True]):
        keys = {"af": 1, "data": "0" * 26, "low_power": low_power}
        keys["measure"] = ["pulses", "power"]
        sent = unit.request({"t": T + n * 10**9, "op": "military_squitter", **keys})[-1]
        levels += [sent["pulses"][0]["level_dbm"], sent["power_dbm"]]
    assert levels == pytest.approx([54, 54, 34, 34], abs=0.2)


def test_a_squitter_is_cut_only_where_the_front_end_blanks_it(unit, monkeypatch):
    def pulses_sent():
        unit.request({"t": 0, "op": "power_on", "config": {"address": "2078CE"}})
        line = {"pulses": [], "suppress": {"start_ns": 130_300, "width_ns": 900}}
        request = {"op": "pulses", "bursts": [line], "duration_ns": 200_000, "measure": ["pulses"]}
        [squitter] = unit.request({"t": due["t"] - 100_000, **request})
        return [round(each["start_ns"], -2) for each in squitter["pulses"]]

    due = power_on(unit)[0]
    whole = pulses_sent()
    monkeypatch.setattr(Recogniser, "squitter_sent", lambda *_: None)
    lost = set(whole) - set(pulses_sent())
    assert lost and lost == {at for at in whole if 30_300 <= at < 31_200}


def test_the_test_point_counts_the_suppressions_of_one_request(unit):
    power_on(unit, device="mode-ac")
    pairs = {"count": 3, "every_ns": 10**6, "pulses": [pulse(0), pulse(2000)]}
    for t, bursts, count in [(T, [pairs], 3), (2 * T, [mode_a()], 0)]:
        out = unit.request({"t": t, "op": "pulses", "bursts": bursts, "measure": ["suppressions"]})
        assert (out[-1]["kind"], out[-1]["count"]) == ("suppressions", count)


def test_each_antenna_is_a_channel(unit):
    power_on(unit, diversity=True)
    for n, (top, bottom, chosen) in enumerate([(-50, -56, "top"), (-56, -50, "bottom")]):
        bursts = [mode_a(top, antenna="top"), mode_a(bottom)]
        [reply] = replies(unit, "pulses", T + n * 10**6, bursts=bursts)
        assert reply["antenna"] == chosen


def test_interference_selectivity_and_the_suppression_line(unit):
    def answered(*bursts, **keys):
        power_on(unit, device="mode-ac")
        return len(replies(unit, "pulses", bursts=list(bursts), **keys))

    assert answered(mode_a(count=50), carriers=[{"level_dbm": -80, "offset_hz": 2e5}]) == 50
    assert answered(mode_a(count=50), carriers=[{"level_dbm": -50}]) == 0
    assert answered(mode_a(-15, 50, offset_hz=25e6)) == 0
    line = {"pulses": [], "at_ns": [2e6, 6e6], "suppress": {"start_ns": -9000, "width_ns": 30_000}}
    assert answered(mode_a(count=50), line) == 48
    dense = {"pulses": [pulse(0, -90)], "count": 2000, "every_ns": 10_000, "scatter_ns": 5000}
    assert answered(mode_a(count=10), dense) == 10


def near_the_threshold(unit, seed, *refused):
    power_on(unit, seed=seed, device="mode-ac")
    for request in refused:
        with pytest.raises(RefusedError):
            unit.request({"t": 2 * T, **request})
    return replies(unit, "pulses", bursts=[mode_a(-74, 40)])


def test_the_seed_decides_the_noise(unit):
    first = near_the_threshold(unit, 1)
    assert 0 < len(first) < 40
    assert near_the_threshold(unit, 2) != first == near_the_threshold(unit, 1)


def test_an_error_changes_nothing(unit):
    bursts = [
        {"pulses": [pulse(-1)]},
        {"pulses": [pulse(0, float("nan"))]},
        {"pulses": [pulse(0, reversals_ns=[900])]},
        {"pulses": [pulse(0, colour=1)]},
        {"pulses": [pulse(0, antenna=[])]},
        {"pulses": [pulse(0)], "count": 2},
        {"pulses": [pulse(0)], "count": 10**6, "every_ns": 1, "at_ns": [0, 1]},
        {"pulses": [pulse(0, width_ns=1e6)], "count": 10**6, "every_ns": 1},
        {"pulses": [], "suppress": {"start_ns": 0}},
        mode_a(antenna="top"),
        None,
    ]
    refused = [
        *({"op": "pulses", "bursts": [mode_a(), burst]} for burst in bursts),
        {"op": "pulses", "duration_ns": 1e12},
        {"op": "pulses", "carriers": [{}]},
        {"op": "interrogate", "mode": "B"},
        {"op": "interrogate", "frame": ["20"]},
        {"op": "interrogate", "mode": "A", "measure": "pulses"},
        {"op": "interrogate", "mode": "A", "t": 1},
        {"op": "power_on", "config": {"address": "none"}},
    ]
    assert near_the_threshold(unit, 1, *refused) == near_the_threshold(unit, 1)


def test_the_clock_reads_the_end_of_the_pulses(unit):
    power_on(unit)
    unit.request({"t": T, "op": "pulses", "bursts": [mode_a()]})
    with pytest.raises(RefusedError, match=f"goes back from {T + 9800} "):
        unit.request({"t": T + 9799, "op": "wait"})


def test_only_the_time_around_pulses_is_sampled(unit, monkeypatch):
    power_on(unit, device="mode-ac")
    fed, feed = [], rf_uplink.UplinkDemodulator.feed_runs
    monkeypatch.setattr(
        rf_uplink.UplinkDemodulator,
        "feed_runs",
        lambda d, x, runs: fed.append(len(x)) or feed(d, x, runs),
    )
    assert len(replies(unit, "pulses", bursts=[mode_a()], duration_ns=1e11)) == 1
    assert 0 < sum(fed) < 400
    replies(unit, "pulses", 10**12, duration_ns=10**7)  # with no pulse, noise is what is asked for
    assert sum(fed) > 80_000


def test_it_can_be_served(unit):
    requests = [
        {"t": 0, "op": "power_on", "config": {"address": "2078CE"}},
        {"t": 10**8, "op": "pulses", "bursts": [mode_a()], "measure": ["pulses", "spectrum"]},
    ]
    answers = io.BytesIO()
    serve(unit, io.BytesIO("\n".join(map(json.dumps, requests)).encode()), answers)
    assert json.loads(answers.getvalue().splitlines()[1])["out"][-1]["code"] == "2000"


def test_a_receiver_hears_through_the_channel(project):
    part = project.as_part(RECEIVER)
    receiver = open_unit("rf", load_model(part), part)

    def heard(**channel):
        receiver.downlink_channel = replace(rf_downlink.CHANNEL, **channel)
        receiver.request({"t": 0, "op": "power_on", "config": {"device": "receiver"}})
        return receiver.request({"t": T, "op": "receive", "frame": DF17})

    decoded = heard(delay_ns=500)[0]
    assert (decoded["frame"], decoded["t"]) == (DF17, pytest.approx(T + 500, abs=3))
    assert heard(attenuation_db=300) == []
    for keys in ({"frame": "8D"}, {"frame": DF17, "antenna": "top"}, {"frame": DF17, "t": 0}):
        with pytest.raises(RefusedError):
            receiver.request({"t": T, "op": "receive", **keys})


def test_frame_depth_scenarios_pass_on_it(unit, project):
    topics = ("mode_ac_transponder", "recovery", "squitter_coexistence")
    paths = [str(project.root / "features" / f"{topic}.feature") for topic in topics]
    [(suite, plan)] = chosen_plans(project, paths, "rf", None).items()
    results = Runner(suite, plan.runs).run(unit, lambda _: None)
    assert [describe_failure(each.run, each.failure) for each in results if not each.passed] == []
    assert len(results) > 50
