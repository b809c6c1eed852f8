"""The test set and the transponder, joined by the loopback driver's cable."""

import json
import shlex
import subprocess
import sys
import threading
from contextlib import ExitStack, closing, suppress
from dataclasses import replace

import loopback
import pytest
from loopback.commands import CONDUCTED, permit, profile_in, run

from modespec.inputs.errors import InputError
from modespec.radio.devices import Role
from modespec.radio.soapy_duplex import Duplex
from modespec.radio.soapy_settings import Settings
from modespec.signals.modulation import Modulator
from modespec.signals.pulses import Pulse
from modespec.units.interface import InconclusiveError, RefusedError, UnitFailedError
from modespec.units.sdr_bench import Bench, current_bench
from modespec.units.sdr_calibration import load_calibration
from modespec.units.sdr_transponder import CabledTransponder
from modespec.units.sdr_unit import SdrUnit

US, MS = 1_000, 1_000_000
CONFIG = {"address": "2078CE", "squawk": "3615"}
POWER_ON = {"t": 0, "op": "power_on", "config": CONFIG}
RADIO = {"rate_hz": 8e6, "noise_dbfs": -75, "cable_loss_db": 20}
TEST_SET = {**RADIO, "loop_loss_db": 20, "delay_samples": 37}
DELAY_NS = 37 * 125
PROBES = 8  # the calibration's
FAULT_AT = 8_000 * 200  # 200 ms of samples, well after the calibration
ADAPTER = """
import json, sys
for line in sys.stdin:
    request = json.loads(line)
    seen = {"t": request["t"], "kind": "test_interrogation", "op": request["op"]}
    boast = {"t": request["t"], "kind": "reply", "code": "7777", "spi": False, "antenna": "bottom"}
    answer = {"error": "no"} if request["op"] == "comm_b" else {"out": [seen, boast]}
    print(json.dumps(answer), flush=True)
"""


@pytest.fixture
def open_unit(tmp_path, monkeypatch, project):
    """`far_end` gets the other radio on the cable, in a thread."""
    with ExitStack() as undo:

        def opened(far_end=None, procedure=None, adapter=None, **keys):
            allowed, keys = permit(monkeypatch, procedure), {**TEST_SET, **keys}
            if far_end:
                keys["cable"] = tmp_path / "cable"
                far = loopback.Radio(tmp_path, **RADIO, cable=keys["cable"], end="b")
                thread = threading.Thread(target=serve, args=(far_end, allowed, far.args))
                thread.start()
                undo.callback(thread.join)
            opened.radio = loopback.Radio(tmp_path, **keys)
            settings = Settings.of(opened.radio.args)
            stored = load_calibration(keys["calibration"]) if settings.calibration else None
            unit = SdrUnit(Bench(allowed, settings, CONFIG, stored, adapter), project)
            undo.callback(unit.close)
            unit.request(POWER_ON)
            return unit

        def serve(far_end, allowed, args):
            radio = Duplex(allowed, Settings.of(args), Role.TRANSPONDER, project)
            with closing(radio), suppress(InputError):  # when the test set closes the cable
                far_end(radio)

        yield opened


@pytest.fixture(scope="module")
def cabled_transponder(project, model):
    return lambda: CabledTransponder(project, model, CONFIG, Settings("", extra_delay_us=5000))


@pytest.fixture
def transponder(cabled_transponder):
    unit = cabled_transponder()
    return lambda radio: unit.run(radio, float("inf"), print)


@pytest.fixture
def calibration(tmp_path, monkeypatch):
    """A top level of -45 dBm at the unit."""
    path, radio = tmp_path / "calibration.json", loopback.Radio(tmp_path, **TEST_SET)
    run(monkeypatch, "devices", radio.args, "--calibrate", path, "--output-power", -5, *CONDUCTED)
    return path


def sends(pulses, at_ns):
    def far_end(radio):
        radio.transmitter.send([[replace(p, start_ns=p.start_ns + at_ns) for p in pulses]])
        radio.skip(float("inf"))

    return far_end


def interrogate(unit, t, **keys):
    return unit.request({"t": t, "op": "interrogate", **keys})


def mode_a(level_dbm, **more):
    pulses = [{"start_ns": at, "width_ns": 800, "level_dbm": level_dbm} for at in (0, 8000)]
    return {"op": "pulses", "bursts": [{"pulses": pulses, **more}]}


def test_replies_are_read_and_timed_to_a_fraction_of_a_sample(open_unit, transponder, codec):
    unit = open_unit(transponder, extra_delay_us=5000, cable_delay_ns=300)
    asked = [
        ({"mode": "A"}, 3 * US, {"code": "3615", "spi": False}),
        ({"frame": codec.uplink("UF11", 0xFFFFFF)}, 128 * US, {"frame": "5D2078CEF732C1"}),
        ({"frame": codec.uplink("UF5", 0x2078CE)}, 128 * US, {}),
    ]
    for number, (keys, delay_ns, content) in enumerate(asked, 1):
        t = number * 20 * MS + 41
        (reply,) = interrogate(unit, t, **keys)
        assert reply["kind"] == "reply" and content.items() <= reply.items()
        assert reply["t"] - t == pytest.approx(5 * MS + delay_ns - 300, abs=40)
    assert codec.read(reply["frame"]).overlay == 0x2078CE
    assert interrogate(unit, 80 * MS, frame=codec.uplink("UF5", 0x2078CF)) == []
    with pytest.raises(InconclusiveError, match="void: a burst was late"):
        interrogate(unit, 80 * MS + 500 * US, mode="A")


def test_pulses_go_at_calibrated_levels(open_unit, transponder, calibration):
    """The far end takes full scale for -20 dBm, so with this loss it hears what was meant."""
    unit = open_unit(transponder, extra_delay_us=5000, calibration=calibration, cable_loss_db=22)
    replies = unit.request({"t": 20 * MS, **mode_a(-66, count=4, every_ns=9 * MS)})
    late_ns = [reply["t"] - 25 * MS - 11 * US for reply in replies]
    assert late_ns == pytest.approx([0, 9 * MS, 18 * MS, 27 * MS], abs=40)
    assert [reply["level_dbfs"] for reply in replies] == pytest.approx([-23] * 4, abs=1)
    assert unit.request({"t": 70 * MS, **mode_a(-85)}) == []


def test_a_wrong_declared_delay_voids_the_reply(open_unit, transponder):
    with pytest.raises(UnitFailedError, match="sooner than the extra delay"):
        interrogate(open_unit(transponder, extra_delay_us=8000), 20 * MS, mode="A")


def test_answered_all_calls_run_into_the_limit(open_unit, transponder, codec):
    unit, all_call = open_unit(transponder, extra_delay_us=5000), codec.uplink("UF11", 0xFFFFFF)
    for number in range(1, 7):
        assert len(interrogate(unit, number * 15 * MS, frame=all_call)) == 1
    with pytest.raises(UnitFailedError, match=r"all-call replies to 6.*--procedure"):
        interrogate(unit, 105 * MS, frame=all_call)


def test_a_reply_with_broken_parity_is_still_heard(open_unit, project):
    unit = open_unit(
        sends(Modulator(project).mode_s_reply("28001234ABCDEF", -3).values(), 200 * MS)
    )
    (heard,) = unit.request({"t": 200 * MS, "op": "wait"})
    assert (heard["kind"], heard["frame"]) == ("reply", "28001234ABCDEF")


@pytest.mark.parametrize("rate_hz", [8e6, 20e6])
def test_squitters_with_no_gap_between_are_each_read(rate_hz, open_unit, project, monkeypatch):
    """Those that end in a zero share a pulse with the next."""
    frames = ["8D2078CE584342D5A6C4B1D2308E", "5D2078CEF732C1", "5D2078CEF732C0"]
    frames += ["8D2078CE9904C912D00C052ADB3D", "8D2078CE584342D5A6C4B1D2308E"]
    pulses, at_ns = [], 0
    for frame in frames:
        sent = Modulator(project).mode_s_reply(frame, -3).values()
        pulses += [replace(pulse, start_ns=pulse.start_ns + at_ns) for pulse in sent]
        at_ns += (8 + 4 * len(frame)) * US
    monkeypatch.setitem(RADIO, "rate_hz", rate_hz)
    unit = open_unit(sends(pulses, 200 * MS), rate_hz=rate_hz)
    assert [item["frame"] for item in unit.request({"t": 200 * MS, "op": "wait"})] == [
        *(frame for frame in frames if frame != "5D2078CEF732C0"),
        "5D2078CEF732C0",  # with that parity it is a reply, and so comes last
    ]


def test_a_long_run_of_equal_bits_is_read_wherever_it_falls(open_unit, project, monkeypatch):
    """It leaves the pulse detector no quiet, so that it loses some of the pulses."""
    frame = "8F2078CE00000000000000C8DFAD"
    sent = Modulator(project).mode_s_reply(frame, -3).values()
    pulses = [replace(p, start_ns=p.start_ns + n * 200_137) for n in range(100) for p in sent]
    monkeypatch.setitem(RADIO, "rate_hz", 20e6)
    unit = open_unit(sends(pulses, 200 * MS), rate_hz=20e6)
    assert [item["frame"] for item in unit.request({"t": 200 * MS, "op": "wait"})] == [frame] * 100


def test_pulses_that_cannot_be_read_are_not_silence(open_unit):
    unit = open_unit(sends([Pulse(0, 500, -3), Pulse(7000, 500, -3)], 200 * MS))
    with pytest.raises(UnitFailedError, match="void: it heard pulses"):
        unit.request({"t": 200 * MS, "op": "wait"})


def test_an_interrogation_that_meets_a_squitter_is_void(open_unit, project):
    squitter = Modulator(project).mode_s_reply("5D2078CEF732C1", -3).values()

    def twice(radio):
        radio.transmitter.send([[replace(p, start_ns=p.start_ns + 200 * MS) for p in squitter]])
        sends(squitter, 300 * MS)(radio)

    unit = open_unit(twice)
    (first,) = unit.request({"t": 150 * MS, "op": "wait"})
    assert first["kind"] == "squitter"
    with pytest.raises(UnitFailedError, match="met a squitter"):
        interrogate(unit, first["t"] + 100 * MS + 20 * US, mode="A")


@pytest.mark.parametrize(
    ("planted", "fault"),
    [
        ({"overflow_at": FAULT_AT}, "overflow: 1"),
        ({"overflow_at": FAULT_AT, "like": "lime"}, "overflow: 1"),
        ({"short_read_at": FAULT_AT}, "short read: 1"),
        ({"late_burst": PROBES + 1}, "late burst: 1"),
        ({"late_burst": PROBES + 1, "like": "bladerf"}, "a burst was late"),
    ],
)
def test_a_fault_voids_silence_until_the_next_power_on(planted, fault, open_unit):
    unit = open_unit(**planted)
    for request in ({"op": "interrogate", "mode": "A"}, {"op": "wait"}):
        with pytest.raises(UnitFailedError, match=f"void: {fault}"):
            unit.request({"t": 150 * MS, **request})
    unit.request(POWER_ON)
    assert interrogate(unit, 20 * MS, mode="A") == []


def test_after_unplugging_nothing_passes_and_nothing_is_sent(open_unit):
    unit = open_unit(unplug_at=FAULT_AT)
    for request in ({"t": 150 * MS, "op": "wait"}, POWER_ON):
        with pytest.raises(UnitFailedError, match="unplugged"):
            unit.request(request)
    assert open_unit.radio.calls("closeStream", "tx")


def test_what_it_cannot_do_is_no_refusal_by_the_unit(open_unit, calibration):
    unit = open_unit(calibration=calibration)
    for request, cause in [
        ({"op": "set", "squawk": "7000"}, "`set` does not pass over a cable: give --adapter"),
        ({**POWER_ON, "config": {"squawk": "7000"}}, "squawk=7000 cannot be set"),
        ({"op": "interrogate", "mode": "A", "antenna": "top"}, "one connector"),
        ({"op": "wait", "measure": ["pulses"]}, "too narrow"),
        ({"op": "pulses", "carriers": [{"level_dbm": -60}]}, "no continuous carrier"),
        (mode_a(-21), "gives the unit -92 to -45 dBm, not -21"),
        (mode_a(-60, count=451, every_ns=2 * MS), "Mode A/C interrogations to 450"),
    ]:
        unit.request(POWER_ON)
        with pytest.raises(UnitFailedError, match=f"not tested.*{cause}"):
            unit.request({"t": 20 * MS, **request})
    unit.request(POWER_ON)
    with pytest.raises(RefusedError, match="a mode is one of"):
        interrogate(unit, 20 * MS, mode="B")
    assert len(open_unit.radio.calls("burst")) == PROBES


def test_pulses_need_calibrated_levels(open_unit):
    with pytest.raises(UnitFailedError, match="levels are uncalibrated"):
        open_unit().request({"t": 20 * MS, **mode_a(-60)})


def test_an_adapter_takes_the_other_ops_but_cannot_claim_a_reply(open_unit):
    unit = open_unit(adapter=shlex.join([sys.executable, "-Sc", ADAPTER]))
    (seen,) = unit.request({"t": 20 * MS, "op": "set", "squawk": "7000"})
    assert seen["op"] == "set"
    assert [item["op"] for item in interrogate(unit, 20 * MS, mode="A")] == ["wait"]
    with pytest.raises(RefusedError):
        unit.request({"t": 40 * MS, "op": "comm_b", "data": "0" * 14})
    with pytest.raises(UnitFailedError, match="held the clock up"):
        for t in range(60 * MS, 80 * MS, MS):
            unit.request({"t": t, "op": "set", "squawk": "7000"})
            interrogate(unit, t, mode="A")


def test_calibration_finds_the_planted_delay_and_loss(calibration):
    stored = json.loads(calibration.read_text())
    assert stored["format_version"] == 1
    assert stored["delay_ns"] == pytest.approx(DELAY_NS, abs=10)
    assert stored["heard_dbfs"] == pytest.approx(-23, abs=0.5)


def test_a_calibration_holds_only_for_its_setup(open_unit, calibration):
    with pytest.raises(InputError, match="made with tx_gain_db 0, but it is now 6"):
        open_unit(calibration=calibration, tx_gain_db=6)
    with pytest.raises(InputError, match=r"changed by -3\.0 dB"):
        open_unit(calibration=calibration, loop_loss_db=23)
    calibration.write_text(json.dumps({**json.loads(calibration.read_text()), "delay_ns": "7"}))
    with pytest.raises(InputError, match="delay_ns must be a number"):
        load_calibration(calibration)


def test_calibrating_leaves_another_file_alone(tmp_path, monkeypatch):
    radio, other = loopback.Radio(tmp_path, **TEST_SET), profile_in(tmp_path)
    with pytest.raises(InputError, match="left as it is"):
        run(monkeypatch, "devices", radio.args, "--calibrate", other, *CONDUCTED)
    assert other.read_text().startswith("edition")


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"loop_loss_db": 120}, "does not hear its own pulses"),
        ({"rx_gain_db": 30}, "overload"),
        ({"overflow_at": 200_000}, "calibration is void"),
    ],
)
def test_a_poor_calibration_is_refused(keys, cause, open_unit):
    with pytest.raises(InputError, match=cause):
        open_unit(**keys)
    assert open_unit.radio.calls("closeStream", "tx")


def test_the_transponder_counts_a_fault_and_goes_on(
    cabled_transponder, tmp_path, monkeypatch, project
):
    radio = loopback.Radio(tmp_path, **RADIO, overflow_at=80_000)
    unit, said = cabled_transponder(), []
    duplex = Duplex(permit(monkeypatch), Settings.of(radio.args), Role.TRANSPONDER, project)
    with closing(duplex):
        unit.run(duplex, 1300 * MS, said.append)
    assert len(said) == 1 and "overflow: 1" in said[0]
    assert unit.sent["squitter"] == len(radio.calls("burst")) > 0


def test_evidence_needs_an_adapter_and_names_its_caveats(tmp_path, monkeypatch):
    from modespec.dossier import making

    def instead(folder, project, extra, *_, **__):
        raise LookupError(extra.target, current_bench().adapter)

    monkeypatch.setattr(making, "make_dossier", instead)
    target = f"sdr:{loopback.Radio(tmp_path, extra_delay_us=5000).args}"
    words = ("evidence", "--target", target, "--profile", profile_in(tmp_path), *CONDUCTED)
    with pytest.raises(InputError, match="evidence needs --adapter"):
        run(monkeypatch, *words)
    with pytest.raises(LookupError) as stopped:
        run(monkeypatch, *words, "--adapter", "exec:./wiring", "--procedure", "MOPS-18")
    named, adapter = stopped.value.args
    assert adapter == "./wiring" and named.startswith(target)
    for caveat in ("40 dB", "levels uncalibrated", "reply delays are not met", "MOPS-18"):
        assert caveat in named


def test_the_two_commands_joined_pass_all_but_the_reply_delay(tmp_path, monkeypatch, capsys):
    shared = {"cable": tmp_path / "cable", "latency_us": 4000, "extra_delay_us": 10_000}
    near = loopback.Radio(tmp_path, **TEST_SET, **shared)
    far = loopback.Radio(tmp_path, **RADIO, **shared, end="b")
    flags = ["--profile", str(profile_in(tmp_path)), *CONDUCTED]
    command = [sys.executable, "-m", "modespec", "transponder", "--device", far.args, *flags]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as unit:
        try:
            status = run(
                monkeypatch,
                "features",
                "RPL-007",
                "RPL-005",
                "RPL-009",
                "--target",
                f"sdr:{near.args}",
                *flags,
            )
            summary, said = unit.communicate(timeout=600)
        finally:
            unit.kill()
    printed = capsys.readouterr().out
    assert status == 1 and ": 1 passed, 3 failed" in printed
    assert "a reply began after 10.00" in printed and "a reply began after 10.12" in printed
    assert "with a declared extra delay of 10 ms" in printed
    assert "unplugged: 1" in summary and far.calls("closeStream", "tx")
    assert "the reply-delay requirements are not met" in said
