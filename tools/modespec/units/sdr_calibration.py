"""The test set's own delay and levels, found by listening to its own pulses and to the unit."""

import json
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from modespec.inputs.errors import InputError, Location
from modespec.inputs.json_files import read_json
from modespec.inputs.project import Project
from modespec.radio.devices import DOWNLINK_HZ, UPLINK_HZ
from modespec.radio.soapy_duplex import Duplex
from modespec.radio.soapy_library import RX, RadioError
from modespec.radio.soapy_receiving import faults_text
from modespec.radio.soapy_settings import Settings
from modespec.radio.transmitting import TOP_LEVEL_DBFS, Permit
from modespec.signals.measuring_traces import Trace
from modespec.signals.modulation import Modulator
from modespec.signals.uplink import UplinkDemodulator
from modespec.units.sdr_listening import Listener

FORMAT_VERSION = 1
OUTPUT_DBM = (-150, 60)
CLIPPING_DBFS = -1.0
_PROBES = 8
_LONGEST_DELAY_NS = 2_500_000  # which also keeps the probes within the rate limits
_MOST_SPREAD_NS = 50
_MOST_SPREAD_DB = 1.0
_SETTLING_NS = 5_000_000  # after tuning
_GAIN_STEP_DB, _MOST_GAIN_STEPS = 20, 3
_MOST_STEP_ERROR_DB = 6  # beyond it, the radio hears a leak and not its output
_MOST_STEP_DELAY_NS = 10
_REPLIES_WITHIN_NS = 5_000_000_000  # four acquisition squitters
_MAX_BYTES = 1 << 16


class GainStep(NamedTuple):
    lowered_db: float  # what the driver is told, from `tx_gain_db`
    drop_db: float  # what that was heard to do


_FULL_GAIN = GainStep(0, 0)


class _UnclearError(RadioError):
    """The radio's own pulses are too faint to measure."""


@dataclass(frozen=True)
class Calibration:
    setup: dict[str, Any]  # what it holds for
    delay_ns: float  # from the transmitter to the receiver
    heard_dbfs: float  # a pulse at the top level
    output_dbm: float | None  # the same pulse at the radio's connector, by a power meter
    full_scale_dbm: float | None = None  # the power at the unit that the receiver reads as 0 dBFS
    steps: tuple[GainStep, ...] = (_FULL_GAIN,)  # not stored, since each start measures them

    @property
    def top_level_dbm(self) -> float | None:
        """At the unit."""
        return None if self.output_dbm is None else self.output_dbm - self.setup["attenuation_db"]

    def text(self) -> str:
        stored = {key: value for key, value in asdict(self).items() if key != "steps"}
        return json.dumps({"format_version": FORMAT_VERSION, **stored}, indent=2) + "\n"

    def with_level_of(self, stored: "Calibration", path: Path) -> "Calibration":
        """A power meter's reading carries over only while the radio hears itself as it did then."""
        for key, value in self.setup.items():
            if stored.setup.get(key) != value:
                made, now = json.dumps(stored.setup.get(key))[:60], json.dumps(value)
                cause = f"was made with {key} {made}, but it is now {now}: calibrate again"
                raise InputError(cause, Location(path))
        if abs(drift_db := self.heard_dbfs - stored.heard_dbfs) > _MOST_SPREAD_DB:
            cause = f"the radio's own pulses have since changed by {drift_db:+.1f} dB"
            raise InputError(f"{cause}: check the cabling, or calibrate again", Location(path))
        return replace(self, output_dbm=stored.output_dbm, full_scale_dbm=stored.full_scale_dbm)


def _setup_of(radio: Duplex, settings: Settings, permit: Permit) -> dict[str, Any]:
    keys = ("rate_hz", "rx_gain_db", "tx_gain_db", "rx_antenna", "tx_antenna")
    return {
        "radio": radio.receiver.abilities.name,
        "attenuation_db": permit.attenuation_db,
        **{key: getattr(settings, key) for key in keys},
    }


def load_calibration(path: Path) -> Calibration:
    stored, where = read_json(path, _MAX_BYTES), Location(path)
    if stored.get("format_version") != FORMAT_VERSION or not isinstance(stored.get("setup"), dict):
        raise InputError(f"is no calibration with format_version {FORMAT_VERSION}", where)
    if type(stored["setup"].get("attenuation_db")) not in (int, float):
        raise InputError("its setup needs attenuation_db, as a number", where)
    for key, low, high in (
        ("delay_ns", -_LONGEST_DELAY_NS, _LONGEST_DELAY_NS),
        ("heard_dbfs", -200, 0),
        ("output_dbm", *OUTPUT_DBM),
        ("full_scale_dbm", -150, 260),
    ):
        value = stored.get(key)
        if key in ("output_dbm", "full_scale_dbm") and value is None:
            continue
        if type(value) not in (int, float) or not low <= stored[key] <= high:
            raise InputError(f"{key} must be a number from {low} to {high}", where)
    figures = stored["delay_ns"], stored["heard_dbfs"], stored.get("output_dbm")
    return Calibration(stored["setup"], *figures, stored.get("full_scale_dbm"))


def calibrate(
    radio: Duplex, settings: Settings, permit: Permit, project: Project, output_dbm: float | None
) -> Calibration:
    """Sends lone pulses, which no transponder answers, and listens to them on 1030 MHz."""
    _retune(radio, UPLINK_HZ)
    delay_ns, heard_dbfs = _own_pulses(radio, settings, project)
    steps = [_FULL_GAIN]
    while len(steps) <= _MOST_GAIN_STEPS and steps[-1].lowered_db < settings.tx_gain_db:
        lowered_db = min(steps[-1].lowered_db + _GAIN_STEP_DB, settings.tx_gain_db)
        radio.transmitter.lower_gain(lowered_db)
        try:
            then_ns, then_dbfs = _own_pulses(radio, settings, project)
        except _UnclearError:
            break
        drop_db = round(heard_dbfs - then_dbfs, 2)
        is_as_told = drop_db > steps[-1].drop_db and abs(drop_db - lowered_db) < _MOST_STEP_ERROR_DB
        if not is_as_told or abs(then_ns - delay_ns) > _MOST_STEP_DELAY_NS:
            break
        steps.append(GainStep(lowered_db, drop_db))
    if settings.tx_gain_db:
        radio.transmitter.lower_gain(0)
    _retune(radio, DOWNLINK_HZ)
    setup = _setup_of(radio, settings, permit)
    return Calibration(setup, delay_ns, heard_dbfs, output_dbm, steps=tuple(steps))


def full_scale_dbm(radio: Duplex, project: Project, reply_dbm: float) -> float:
    """Listens to a unit whose power a meter has measured."""
    listener, before = Listener(radio, project), radio.faults.total()
    heard = [each for each in listener.listen(radio.heard_ns + _REPLIES_WITHIN_NS) if each.content]
    if radio.faults.total() > before:
        raise RadioError(f"the calibration is void ({faults_text(radio.faults)})")
    traces = (Trace(listener.samples_of(each), radio.rate_hz) for each in heard)
    levels_dbfs = [median(each.levels_dbm.tolist()) for each in traces if len(each.levels_dbm)]
    if not levels_dbfs:
        raise RadioError(
            f"the radio heard no squitter or reply in {_REPLIES_WITHIN_NS / 1e9:g} s: switch the "
            "unit on, and check the cabling against docs/radios.md"
        )
    if max(levels_dbfs) > CLIPPING_DBFS:
        raise RadioError("the unit overloads the receiver: add attenuation, or lower rx_gain_db")
    if (spread_db := max(levels_dbfs) - min(levels_dbfs)) > _MOST_SPREAD_DB:
        raise RadioError(f"the unit's power varies by {spread_db:.1f} dB, so it is no reference")
    return round(reply_dbm - float(median(levels_dbfs)), 2)


def _own_pulses(radio: Duplex, settings: Settings, project: Project) -> tuple[float, float]:
    """Their delay and their level."""
    lead_ns, modulator = settings.lead_us * 1e3, Modulator(project)
    width_ns = modulator.figure("interrogation_pulse_width")
    delays_ns, levels_dbfs, before = [], [], radio.faults.total()
    for _ in range(_PROBES):
        sent_ns = radio.now_ns() + lead_ns
        radio.transmitter.send([[modulator.pulse(sent_ns, width_ns, TOP_LEVEL_DBFS)]])
        radio.skip(sent_ns - lead_ns / 10)
        origin_ns, pulses = radio.heard_ns, []
        demodulator = UplinkDemodulator(radio.rate_hz, radio.receiver.samples, project)
        while radio.heard_ns < sent_ns + _LONGEST_DELAY_NS:
            pulses += demodulator.feed(radio.read(sent_ns + _LONGEST_DELAY_NS).samples)
        radio.transmitter.poll()
        if radio.faults.total() > before:
            raise RadioError(f"the calibration is void ({faults_text(radio.faults)})")
        if not pulses:
            raise _UnclearError(
                "the radio does not hear its own pulses, so its delay is unknown: raise "
                "rx_gain_db, and check the cabling against docs/radios.md"
            )
        strongest = max(pulses, key=lambda pulse: pulse.level_db)
        delays_ns.append(origin_ns + strongest.start_ns - sent_ns)
        levels_dbfs.append(strongest.level_db)
    if max(levels_dbfs) > CLIPPING_DBFS:
        raise RadioError("its own pulses overload the receiver: add attenuation, or lower a gain")
    spread_ns, spread_db = (max(each) - min(each) for each in (delays_ns, levels_dbfs))
    if spread_ns > _MOST_SPREAD_NS or spread_db > _MOST_SPREAD_DB:
        raise _UnclearError(
            f"its own pulses vary by {spread_ns:.0f} ns and {spread_db:.1f} dB, "
            "which is too much to calibrate with: raise rx_gain_db"
        )
    return round(median(delays_ns), 1) or 0.0, round(median(levels_dbfs), 2)


def _retune(radio: Duplex, frequency_hz: float) -> None:
    radio.receiver.device.tune(RX, frequency_hz)
    radio.skip(radio.now_ns() + _SETTLING_NS)
