"""The bench tries its own output and input on known signals, before it judges a unit."""

from modespec.bench.frames import Frames
from modespec.bench.record import Record
from modespec.inputs.project import Project
from modespec.signals.channel import Channel
from modespec.signals.measuring import measure_offset_hz, measure_pulses
from modespec.signals.modulation import Modulator
from modespec.signals.pulses import Pulse
from modespec.signals.uplink import UplinkDemodulator
from modespec.units.instrument import Instrument

# DO-181D 2.5.4.1: with all other fields zero, a format and an address give this AP.
_UPLINK = ((4, 0xC051F6, 0), (4, 0x3FABF2, 0xAAAAAA), (20, 0xACC555, 0), (20, 0x533F51, 0xAAAAAA))
_DOWNLINK = ((5, 0x2078CE, 0), (5, 0x752D9B, 0x555555), (21, 0x0B154F, 0), (21, 0x5E401A, 0x555555))

# A reference that is nominal in nothing, so that no assumed figure can pass for a measured one.
_OFFSET_HZ = 730e3
_REFERENCE = [
    Pulse(5_000 + 1_437 * n, 412 + 9 * n, -11 - 0.15 * n, offset_hz=_OFFSET_HZ) for n in range(14)
]
_REFERENCE_NS = 30_000
_UPLINK_HZ, _UPLINK_NS = 20e6, 50_000
_NOISE_DBM = -70


def self_test(project: Project, frames: Frames, instrument: Instrument) -> Record:
    record = Record(lambda _: True)
    made = [frames.codec.any_uplink(number, address)[-6:] for number, address, _ in _UPLINK]
    wrong = sum(int(got, 16) != ap for got, (*_, ap) in zip(made, _UPLINK, strict=True))
    _count(record, "Parity of interrogations", "BEN-019 BEN-020", wrong, len(_UPLINK))
    wrong = sum(
        frames.read(f"{number << 3:02X}{ap:0{26 if number > 15 else 12}X}").overlay != address
        for number, address, ap in _DOWNLINK
    )
    _count(record, "Parity of replies", "BEN-019 BEN-020", wrong, len(_DOWNLINK))
    if instrument.rate_hz:
        _try_the_output(record, project, frames)
        _try_the_input(record, instrument, instrument.rate_hz)
    return record


def _try_the_output(record: Record, project: Project, frames: Frames) -> None:
    frame = frames.codec.uplink("UF20", 0xAAAAAA, RR=20, MA=0xAA_AAAA_AAAA_AAAA)
    pulses = list(Modulator(project).mode_s_interrogation(frame, -20).values())
    count = round(_UPLINK_NS * _UPLINK_HZ / 1e9)
    samples = Channel(noise_dbm=_NOISE_DBM).receive(pulses, _UPLINK_HZ, -10_000, count)
    demodulator = UplinkDemodulator(_UPLINK_HZ, project=project)
    heard = [each.frame for each in demodulator.feed(samples) + demodulator.finish()]
    _count(record, "An interrogation, demodulated", "BENE-004", heard != [None, None, frame], 1)


def _try_the_input(record: Record, instrument: Instrument, rate_hz: float) -> None:
    count = round(_REFERENCE_NS * rate_hz / 1e9)
    samples = Channel(noise_dbm=_NOISE_DBM).receive(_REFERENCE, rate_hz, 0, count)
    pulses = measure_pulses(samples, rate_hz)
    missed = abs(len(pulses) - len(_REFERENCE))
    _count(record, "Pulses of a reference reply", "BEN-021", missed, len(_REFERENCE))
    if missed:
        return
    pairs = list(zip(pulses, _REFERENCE, strict=True))
    offset_hz = measure_offset_hz(samples, rate_hz) or 0
    errors = (
        ("place", "ns", instrument.time_ns, [a.start_ns - b.start_ns for a, b in pairs]),
        ("width", "ns", instrument.time_ns, [a.width_ns - b.width_ns for a, b in pairs]),
        (
            "level",
            "dB",
            instrument.level_difference_db,
            [a.level_dbm - b.level_dbm for a, b in pairs],
        ),
        ("frequency", "Hz", instrument.frequency_hz, [offset_hz - _OFFSET_HZ]),
    )
    for quantity, unit, stated, found in errors:
        if stated is not None:
            name, mean = f"Error in a reference reply's {quantity}", sum(found) / len(found)
            limits = {"low": -stated, "high": stated, "uncertainty": 0}
            record.measure(name, "BEN-021", mean, unit, **limits, samples=len(pairs), of="pulses")  # type: ignore[arg-type]


def _count(record: Record, name: str, requirements: str, wrong: int, tried: int) -> None:
    record.measure(
        name, requirements, int(wrong), "wrong", high=0, uncertainty=0, samples=tried, of="tries"
    )
