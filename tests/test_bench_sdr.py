"""The bench on `sdr:`, through libSoapySDR and the loopback driver, to a simulated transponder."""

import json
import shlex
import sys
import tempfile
import threading
from contextlib import ExitStack, contextmanager
from pathlib import Path

import loopback
import numpy as np
import pytest
from loopback.commands import CONDUCTED, permit, run
from loopback.simulated import SimulatedTransponder
from loopback.transponder import connection, serve

from modespec.bench import operating
from modespec.bench.frames import ANY_REPLY, SILENCE, Heard, code
from modespec.inputs.errors import InputError
from modespec.radio.soapy_receiving import Block
from modespec.radio.soapy_settings import Settings
from modespec.signals.modulation import Modulator
from modespec.units.interface import UNREADABLE, InconclusiveError, UnheardError
from modespec.units.rf_build import Build
from modespec.units.sdr_bench import Bench
from modespec.units.sdr_calibration import load_calibration
from modespec.units.sdr_gate import STRETCH, Gate
from modespec.units.sdr_unit import SdrUnit

US, MS, SECOND = 10**3, 10**6, 10**9
CONFIG = {"address": "2078CE", "squawk": "7377"}
POWER_ON = {"t": 0, "op": "power_on", "config": CONFIG}
PROFILE = "edition: do181e\nlevel: 5\nacas: do185b\nmax_airspeed_kt: 480\n"
PATH_DELAY_NS, LOWEST_GAIN_DB = 30, -10
# Its gain is 2% short of what it says, and its pulses reach the unit at -16 dBm at most.
RADIO = {
    "noise_dbfs": -75,
    "tx_bits": 12,
    "gain_slope": 0.98,
    "tx_gain_db": 50,
    "loop_loss_db": 52,
    "cable_loss_db": 62,
    "unit_loss_db": 66,
    "delay_samples": 37,
    "cable_delay_ns": 2 * PATH_DELAY_NS,
}


@contextmanager
def a_socket():
    """Its path must be short."""
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder, "unit")


def radio_args(**keys):
    loopback.install()
    keys = {"driver": "modespec_loopback", **RADIO, **keys}
    return ",".join(f"{key}={value}" for key, value in keys.items() if value is not None)


@contextmanager
def in_a_thread(project, model, config=CONFIG, **build):
    """Gives the path for `unit=`, and the transponder. A radio must open and close meanwhile."""
    loopback.install()
    unit = SimulatedTransponder(project, model, Build(path_delay_ns=PATH_DELAY_NS, **build))
    unit.request({**POWER_ON, "config": config})

    def answer():
        with connection(path) as line:
            serve(unit, line)

    with a_socket() as path:
        thread = threading.Thread(target=answer, daemon=True)
        thread.start()
        yield path, unit
        thread.join(60)


@pytest.fixture(scope="module")
def calibration(tmp_path_factory, project, model):
    path = tmp_path_factory.mktemp("calibration") / "bench.json"
    powers = ("--output-power", -16 + 40, "--reply-power", 54)
    with pytest.MonkeyPatch.context() as patch, in_a_thread(project, model) as (far, _):
        run(patch, "devices", radio_args(unit=far), "--calibrate", path, *powers, *CONDUCTED)
    return path


@pytest.fixture
def bench(tmp_path, monkeypatch, calibration):
    """Runs the command, and gives its exit status and its results."""
    profile = tmp_path / "unit.yaml"
    profile.write_text(PROFILE)
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parent))
    monkeypatch.setenv("MODESPEC_UNIT_TIMEOUT", "300")

    def ran(*words, far=None, fault=None):
        with a_socket() as path:
            adapter = [sys.executable, "-m", "loopback.transponder", str(path), str(profile)]
            adapter += ["--build", json.dumps({"path_delay_ns": PATH_DELAY_NS})]
            adapter += ["--fault", fault] if fault else []
            target = f"sdr:{radio_args(unit=far or path, calibration=calibration)}"
            flags = ["--target", target, "--profile", profile, "--out", tmp_path / "out"]
            flags += [] if far else ["--adapter", shlex.join(adapter)]
            status = run(monkeypatch, "bench", *words, "--reduced", *flags, *CONDUCTED)
        return status, json.loads((tmp_path / "out" / "results.json").read_text())

    return ran


@pytest.fixture
def open_unit(tmp_path, monkeypatch, project, model, calibration):
    with ExitStack() as undo:

        def opened(build=None, runs_procedures=True, stored=calibration, **keys):
            far, opened.far = undo.enter_context(in_a_thread(project, model, **build or {}))
            opened.radio = loopback.Radio(tmp_path)
            settings = Settings.of(radio_args(unit=far, log=opened.radio.log, **keys))
            given = permit(monkeypatch), settings, CONFIG, stored and load_calibration(stored)
            unit = SdrUnit(Bench(*given, runs_procedures=runs_procedures), project)
            undo.callback(unit.close)
            unit.request(POWER_ON)
            return unit

        yield opened


def verdicts(document):
    return {each["id"]: each["verdict"] for each in document["procedures"]}


def ask(unit, t, **keys):
    out = unit.request({"t": t, "op": "interrogate", **keys})
    return [item for item in out if item["kind"] == "reply"]


def train(t, level_dbm, count, every_ns, **more):
    pulses = [{"start_ns": at, "width_ns": 800, "level_dbm": level_dbm} for at in (0, 8000)]
    burst = {"pulses": pulses, "count": count, "every_ns": every_ns}
    return {"t": t, "op": "pulses", "bursts": [burst], **more}


def test_the_reduced_ramp_set_passes(bench):
    status, document = bench("ramp", "--strict")
    assert set(verdicts(document).values()) == {"passed"} and len(verdicts(document)) > 20
    assert status == 0 and "rates lifted inside each procedure" in json.dumps(document)


def test_a_planted_fault_fails_and_what_a_radio_cannot_do_is_unresolved(bench):
    status, document = bench(
        "mops", "MOPS-2.4.2.2.1", "MOPS-2.4.2.2.2", "MOPS-2.4.2.3.1", fault="low-power"
    )
    assert status == 1 and list(verdicts(document).values()) == ["passed", "failed", "manual"]
    results = [each for procedure in document["procedures"] for each in procedure["results"]]
    powers = [each["value"] for each in results if each["outcome"] == "failed"]
    assert powers == pytest.approx([47.5] * len(powers), abs=0.3)


def test_without_an_adapter_a_person_sets_the_unit(bench, project, model, monkeypatch):
    config = {**CONFIG, "edition": "do181e", "level": 5, "acas": "do185b"}
    with in_a_thread(project, model, config) as (far, unit):

        def obey(_, changes):
            unit.request({"t": 0, "op": "set", **changes})

        monkeypatch.setattr(operating, "prompt_for_settings", obey)
        status, document = bench("ramp", "P52", "P11", far=far)
    assert status == 0 and set(verdicts(document).values()) == {"passed"}


@pytest.mark.parametrize(
    ("power_dbm", "offset_hz", "width_ns", "late_ns"), [(54, 0, 0, 0), (46.2, -2.7e6, 83, 317)]
)
def test_measured_values_are_the_planted_ones(
    power_dbm, offset_hz, width_ns, late_ns, open_unit, project, codec
):
    errors = {"offset_hz": offset_hz, "width_error_ns": width_ns, "delay_ns": late_ns}
    unit = open_unit({"power_dbm": power_dbm, "misplaced_ns": {1: width_ns}, **errors})
    modulator, t = Modulator(project), 0
    for asked, delay_ns in (
        ({"mode": "A"}, 3 * US),
        ({"frame": codec.uplink("UF5", 0x2078CE)}, 128 * US),
    ):
        for _ in range(6):
            t += 20 * MS + 7
            (reply,) = ask(unit, t, **asked, measure=["pulses", "power"])
            frame = reply.get("frame")
            sent = modulator.mode_s_reply(frame) if frame else modulator.mode_ac_reply("7377")
            planted = np.array([(p.start_ns, p.width_ns + width_ns) for p in sent.values()], float)
            planted[1, 0] += width_ns
            found = np.array([(p["start_ns"], p["width_ns"]) for p in reply["pulses"]])
            assert found == pytest.approx(planted, abs=10)
            assert reply["t"] - t == pytest.approx(delay_ns + late_ns, abs=10)
            assert reply["carrier_hz"] == pytest.approx(1090e6 + offset_hz, abs=20e3)
            levels_dbm = [reply["power_dbm"], *(p["level_dbm"] for p in reply["pulses"])]
            assert levels_dbm == pytest.approx([power_dbm] * len(levels_dbm), abs=0.3)
            assert {p[edge] for p in reply["pulses"] for edge in ("rise_ns", "fall_ns")} == {None}


def test_levels_reach_the_unit_as_asked_and_no_gain_passes_the_users(open_unit):
    unit, far, heard = open_unit(), open_unit.far, []
    exchange = far.exchange

    def spy(bursts, *rest):
        heard.extend(np.abs(samples) for *_, samples in bursts)
        return exchange(bursts, *rest)

    far.exchange = spy
    for number, level_dbm in enumerate((-21, -80, -41, -43, -61, -63, -90, -21), 1):
        replies = ask(unit, number * 20 * MS, mode="A", level_dbm=level_dbm)
        top = np.median(heard[-1][heard[-1] > heard[-1].max() / 2])
        assert 20 * np.log10(top) == pytest.approx(level_dbm, abs=0.3)
        assert len(replies) == (level_dbm > -74)
    unit.close()
    gains_db = [call.value - LOWEST_GAIN_DB for call in open_unit.radio.calls("setGain", "tx")]
    assert gains_db[0] == gains_db[-1] == 0 and max(gains_db) == RADIO["tx_gain_db"]


def test_a_gain_that_it_cannot_hear_is_not_used(open_unit):
    unit = open_unit(noise_dbfs=-40)
    with pytest.raises(InconclusiveError, match="gives the unit -63 to -16 dBm, not -80"):
        ask(unit, 20 * MS, mode="A", level_dbm=-80)
    unit.request(POWER_ON)
    with pytest.raises(InconclusiveError, match="less than 30 dB over the noise"):
        ask(unit, 20 * MS, mode="A", measure=["pulses"])


def test_the_rate_limits_are_lifted_only_inside_a_procedure(open_unit):
    unit = open_unit()
    with pytest.raises(LookupError), unit.running("P57"):
        assert len(unit.request(train(20 * MS, -50, 460, 2 * MS))) > 450
        raise LookupError
    sent = len(open_unit.radio.calls("burst"))
    with pytest.raises(InconclusiveError, match=r"450 in 1000 ms$"):
        unit.request(train(SECOND, -50, 460, 2 * MS))
    assert len(open_unit.radio.calls("burst")) == sent


def test_only_the_bench_command_lifts_them(open_unit):
    unit = open_unit(runs_procedures=False)
    with pytest.raises(InputError, match="only `modespec bench`"), unit.running("P57"):
        pass


def test_in_a_procedure_a_squitter_spoils_one_interrogation_alone(open_unit):
    """The same seed squitters at the same times, so the second unit shows when."""
    first, *_ = open_unit().request({"t": 2 * SECOND, "op": "wait"})
    unit = open_unit()
    with unit.running("P2"):
        with pytest.raises(UnheardError):
            ask(unit, first["t"] + 20 * US, mode="A")
        out = unit.request({"t": first["t"] + 20 * MS, "op": "interrogate", "mode": "A"})
    assert [item["kind"] for item in out] == ["squitter", "reply"]
    unit = open_unit()
    with unit.running("P2"):  # one that follows an unheard interrogation is no reply to it
        out = unit.request(train(first["t"] - 100 * US, -85, 2, 20 * MS))
    assert [item["kind"] for item in out] == ["squitter"]


def test_in_a_procedure_unreadable_pulses_are_a_wrong_reply(open_unit):
    unit = open_unit({"misplaced_ns": {-1: 3000}})
    with unit.running("P52"):
        (reply,) = ask(unit, 20 * MS, mode="A", measure=["pulses"])
    assert reply["code"] == UNREADABLE and len(reply["pulses"]) == 13
    replies = [Heard(reply, reply["t"], None)]
    met = [each.is_met_by(replies, None, 0) for each in (code(), SILENCE, ANY_REPLY)]
    assert met == [False, False, True]


def test_what_it_cannot_resolve_is_none_or_inconclusive(open_unit):
    calibrated = open_unit(reference_ppm=2).instrument
    assert calibrated.edge_ns is None and calibrated.frequency_hz < 11e3
    assert calibrated.delay_ns > calibrated.time_ns >= 10 and calibrated.level_db > 1
    unit = open_unit(stored=None, cable_delay_ns=None)
    assert (unit.instrument.delay_ns, unit.instrument.level_db) == (None, None)
    assert unit.instrument.frequency_hz > 25e-6 * 1090e6
    with unit.running("P55"):
        for keys, cause in (
            ({"measure": ["spectrum"]}, "too narrow"),
            ({"measure": ["suppressions"]}, "test points"),
            ({"measure": ["power"]}, "uncalibrated"),
            ({"level_dbm": -50}, "uncalibrated"),
        ):
            with pytest.raises(InconclusiveError, match=cause):
                ask(unit, 20 * MS, mode="A", **keys)
        assert ask(unit, 20 * MS, mode="A")
        with pytest.raises(InconclusiveError, match="a burst was late"):
            ask(unit, 20 * MS + 400 * US, mode="A")


def test_a_clipped_reply_is_not_measured(open_unit):
    with pytest.raises(InconclusiveError, match="overloads the receiver"):
        ask(open_unit(unit_loss_db=54), 20 * MS, mode="A", measure=["power"])


def test_a_calibration_from_before_reply_powers_still_loads(calibration, tmp_path):
    stored = json.loads(calibration.read_text())
    assert stored.pop("full_scale_dbm") == pytest.approx(RADIO["unit_loss_db"], abs=0.1)
    (tmp_path / "old.json").write_text(json.dumps(stored))
    old = load_calibration(tmp_path / "old.json")
    assert (old.top_level_dbm, old.full_scale_dbm) == (-16, None)


def test_calibrating_the_receiver_needs_a_unit(tmp_path, monkeypatch):
    words = ("devices", radio_args(), "--calibrate", tmp_path / "bench.json", *CONDUCTED)
    with pytest.raises(InputError, match="heard no squitter or reply"):
        run(monkeypatch, *words, "--reply-power", 54)
    with pytest.raises(InputError, match="--reply-power must be from"):
        run(monkeypatch, *words, "--reply-power", 540)
    assert not (tmp_path / "bench.json").exists()


@pytest.mark.parametrize("phase_deg", [0, 45, 135, 180, 225, 270])
def test_the_gate_opens_for_a_faint_pulse_in_any_phase(phase_deg):
    count, deviation = 20 * STRETCH + 100, 10
    parts = np.random.default_rng(0).normal(0, deviation, (count, 2))
    gate = Gate(Block(parts.astype(np.int16).ravel(), count, 0))
    assert gate.loud(Block(parts.astype(np.int16).ravel(), count, 0)) == []
    size, phase = deviation * 2**0.5 * 10 ** (15 / 20), np.radians(phase_deg)
    parts[-50:-41] += size * np.cos(phase), size * np.sin(phase)
    assert gate.loud(Block(parts.astype(np.int16).ravel(), count, 0)) == [20 * STRETCH]
