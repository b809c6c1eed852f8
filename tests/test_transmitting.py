"""The rules on transmitting. Every radio here is the loopback driver."""

import io
import re
import signal
import sys
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

import loopback
import pytest
from loopback.commands import CONDUCTED, permit, profile_in, run

import modespec
from modespec.inputs.errors import InputError
from modespec.radio.devices import Role
from modespec.radio.soapy_duplex import Duplex
from modespec.radio.soapy_settings import Settings
from modespec.radio.transmitting import ClippedError, Permit
from modespec.radio.transmitting_limits import RateLimits, TooOftenError
from modespec.signals.modulation import Modulator
from modespec.signals.waveforms import load_waveforms
from modespec.units.targets import open_unit

LOWEST_GAIN_DB = -10  # of the driver, which starts at its highest
US, MS = 1_000, 1_000_000


def sources_with(pattern):
    package = Path(modespec.__file__).parent
    files = [path for path in package.rglob("*") if path.suffix in (".py", ".c", ".h")]
    return {
        path.relative_to(package).as_posix()
        for path in files
        if re.search(pattern, path.read_text(encoding="utf-8"))
    }


def test_no_other_module_can_open_a_transmit_stream():
    assert sources_with("writeStream|WriteBuffer") == {"radio/transmitting.py"}
    # A bench procedure declares checks, and never sees a radio.
    procedures = {path for path in sources_with("") if path.startswith("bench/procedures/")}
    assert sources_with(r'\.declare\("(?!setup)') - procedures == {"radio/transmitting.py"}
    assert not sources_with(r"modespec\.(radio|units\.sdr)") & procedures
    assert sources_with("SoapySDRDevice_") == {"radio/soapy_library.py"}
    declares, receives = "radio/soapy_library.py", "radio/soapy_device.py"
    assert sources_with("setupStream") == {declares, receives, "radio/transmitting.py"}
    assert receives not in sources_with(r"\bTX\b")
    assert sources_with(r"\bPermit\(") == {
        f"cli/{name}.py" for name in ("conducted", "devices", "transponder")
    }


@pytest.fixture
def commands(tmp_path):
    radio, profile = loopback.Radio(tmp_path, loop_loss_db=20), profile_in(tmp_path)
    target = ("--target", f"sdr:{radio.args}", "--profile", profile)
    return radio, {
        "features": ("features", *target),
        "evidence": ("evidence", "--out", tmp_path / "out", "--adapter", "true", *target),
        "bench": ("bench", "ramp", "--out", tmp_path / "out", *target),
        "transponder": ("transponder", "--device", radio.args, "--duration", 0.01),
        "calibrate": ("devices", radio.args, "--calibrate", tmp_path / "calibration.json"),
    }


@pytest.mark.parametrize("command", ["features", "evidence", "bench", "transponder", "calibrate"])
@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ((), "only into a cable"),
        (("--attenuation", "40"), "only into a cable"),
        (("--conducted",), "needs --attenuation"),
        (("--conducted", "--attenuation", "nan"), "must be above 0"),
        (("--conducted", "--attenuation", "-20"), "must be above 0"),
    ],
)
def test_without_both_flags_no_radio_is_even_opened(command, flags, cause, commands, monkeypatch):
    radio, words = commands
    for prefix in ("", "MODESPEC_", f"MODESPEC_{words[command][0].upper()}_"):
        monkeypatch.setenv(f"{prefix}CONDUCTED", "1")
        monkeypatch.setenv(f"{prefix}ATTENUATION", "40")
    with pytest.raises(InputError, match=cause):
        run(monkeypatch, *words[command], *flags)
    assert radio.calls() == []


def test_with_both_flags_the_log_shows_a_transmit_stream(commands, monkeypatch):
    radio, words = commands
    assert run(monkeypatch, *words["calibrate"], *CONDUCTED) == 0
    assert len(radio.calls("setupStream", "tx")) == 1


def test_neither_a_target_nor_a_profile_nor_a_caller_can_stand_in(tmp_path, monkeypatch):
    radio, profile = loopback.Radio(tmp_path), profile_in(tmp_path)
    profile.write_text(profile.read_text() + "conducted: true\nattenuation: 40\n")
    target = f"sdr:{radio.args},conducted=true,attenuation=40"
    with pytest.raises(InputError, match="only into a cable"):
        run(monkeypatch, "features", "--target", target, "--profile", profile)
    with pytest.raises(InputError, match="only into a cable"):
        Permit(True, 40)
    with pytest.raises(InputError, match="with --conducted"):
        open_unit(target, None)
    with pytest.raises(InputError, match="give --conducted on the command line"):
        Settings.of(target.removeprefix("sdr:"))
    assert radio.calls() == []


def test_commands_that_only_listen_open_no_transmit_stream(tmp_path, monkeypatch):
    radio = loopback.Radio(tmp_path, unplug_at=100_000)
    run(monkeypatch, "devices", radio.args)
    for more in ((), ("--uplink",)):
        with suppress(InputError):  # it ends when the radio is unplugged
            run(monkeypatch, "receive", "--device", radio.args, *more)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO()))
    with pytest.raises(Exception, match="is not one of"):
        run(monkeypatch, "serve", "--target", f"sdr:{radio.args}")
    assert [call.way for call in radio.calls("setupStream")] == ["rx", "rx"]


@pytest.fixture
def open_radio(tmp_path, monkeypatch, project):
    def opened(procedure=None, **keys):
        radio = loopback.Radio(tmp_path, rate_hz=8e6, **keys)
        settings, allowed = Settings.of(radio.args), permit(monkeypatch, procedure)
        opened.radio = radio
        return closing(Duplex(allowed, settings, Role.TEST_SET, project))

    return opened


@pytest.fixture(scope="module")
def at(project):
    """The pulses of an interrogation: a mode, or a format with its address and fields."""
    modulator, codec = Modulator(project), load_waveforms(project).codec

    def pulses(times_ns, name, address=0x2078CE, **fields):
        burst = (
            modulator.mode_s_interrogation(codec.uplink(name, address, **fields), -3)
            if name.startswith("UF")
            else modulator.interrogation(name, -3)
        )
        return [[replace(p, start_ns=p.start_ns + t) for p in burst.values()] for t in times_ns]

    return pulses


@pytest.mark.parametrize("like", ["rtlsdr", "hackrf", "pluto", "unknown"])
def test_a_radio_that_cannot_keep_time_is_refused_before_any_stream(like, open_radio):
    with pytest.raises(InputError, match="cannot fill the role 'test set': it"):
        open_radio(like=like)
    assert open_radio.radio.calls("setupStream") == []


def test_it_starts_and_ends_at_the_lowest_gain(open_radio):
    with open_radio(tx_gain_db=12):
        pass
    radio = open_radio.radio
    assert [call.value for call in radio.calls("setupStream", "tx")] == [LOWEST_GAIN_DB]
    assert [call.value - LOWEST_GAIN_DB for call in radio.calls("setGain", "tx")] == [0, 12, 0]


def test_a_gain_that_will_not_go_down_opens_nothing(open_radio):
    with pytest.raises(InputError, match="gain stays at 60 dB"):
        open_radio(stuck_gain=1)
    assert open_radio.radio.calls("setupStream", "tx") == []


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_stops_it_for_good(number, open_radio, at):
    before = signal.getsignal(number)
    with open_radio() as duplex:
        with pytest.raises(KeyboardInterrupt):
            signal.raise_signal(number)
        assert open_radio.radio.calls("closeStream", "tx")
        with pytest.raises(InputError, match="has stopped"):
            duplex.transmitter.send(at([5 * MS], "A"))
    assert signal.getsignal(number) == before


@pytest.mark.parametrize("doing", ["reading", "writing"])
def test_an_error_stops_it(doing, open_radio, at):
    with open_radio(unplug_at=1024) as duplex:
        with pytest.raises(InputError):
            duplex.read(MS) if doing == "reading" else duplex.transmitter.send(at([5 * MS], "A"))
        assert open_radio.radio.calls("closeStream", "tx")


@pytest.mark.parametrize("like", ["bladerf", "lime", "usrp"])
def test_a_late_burst_is_counted_however_the_driver_tells(like, open_radio, at):
    with open_radio(like=like, late_burst=2) as duplex:
        for burst in at([5 * MS, 10 * MS, 15 * MS], "A"):
            duplex.transmitter.send([burst])
            duplex.transmitter.poll()
        assert duplex.faults == {"late burst": 1}


def test_what_would_clip_is_not_sent(open_radio, at):
    with open_radio("MOPS-1") as duplex, pytest.raises(ClippedError):
        duplex.transmitter.send(at([5 * MS, 5 * MS], "A"))
    assert open_radio.radio.calls("writeStream") == []


@pytest.mark.parametrize(
    ("name", "fields", "allowed", "every_ns", "limit"),
    [
        ("A", {}, 450, 2 * MS, "Mode A/C interrogations to 450 in 1000 ms"),
        ("C-only", {}, 249, 4 * MS, "all-calls to 249 in 1000 ms"),
        ("A/S", {}, 6, 20 * MS, "all-call replies to 6 in 200 ms"),
        ("UF11", {"address": 0xFFFFFF}, 26, 100 * MS, "all-call replies to 26 in 18000 ms"),
        ("UF4", {}, 1, 399 * US, "requests for a reply to 1 in 0.4 ms"),
        ("UF24", {"RC": 2}, 1, 399 * US, "requests for a reply"),
        ("UF24", {"RC": 1}, 1, 49 * US, "Comm-C segments to 1 in 0.05 ms"),
        ("UF24", {"RC": 1}, 95, 50 * US, "selective interrogations to 95 in 40 ms"),
        ("UF20", {"address": 0xFFFFFF}, 95, 100 * US, "selective interrogations to 95"),
        ("UF5", {}, 95, 400 * US, "selective interrogations to 95"),
        ("UF5", {}, 479, 2 * MS, "selective interrogations to 479 in 1000 ms"),
    ],
)
def test_each_limit_holds_at_its_edge(name, fields, allowed, every_ns, limit, at, project):
    limits = RateLimits(project)
    *lawful, extra, later = at(
        [*range(0, (allowed + 1) * every_ns, every_ns), 30_000 * MS], name, **fields
    )
    limits.count(lawful)
    with pytest.raises(TooOftenError, match=limit):
        limits.count([extra])
    limits.count([later])


def test_all_calls_that_draw_no_reply_count_only_as_all_calls(at, project):
    limits = RateLimits(project)
    with pytest.raises(TooOftenError, match="all-calls to 249"):
        for burst in at(range(0, 1000 * MS, 4 * MS), "A/S"):
            limits.count([burst])
            limits.unanswered(0, 0)


def test_interrogations_cannot_hide_in_one_list_of_pulses(at, project):
    first, second = at([0, 30 * US], "A")
    with pytest.raises(TooOftenError, match="more than one interrogation"):
        RateLimits(project).count([first + second])


@pytest.mark.parametrize(("procedure", "bursts"), [(None, 0), ("MOPS-18", 1)])
def test_only_a_named_procedure_lifts_the_limits(procedure, bursts, open_radio, at):
    with open_radio(procedure) as duplex, suppress(TooOftenError):
        duplex.transmitter.send(at([5 * MS, 5 * MS + 200 * US], "UF4"))
    assert len(open_radio.radio.calls("burst")) == bursts
