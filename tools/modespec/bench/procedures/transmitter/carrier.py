"""The frequency and the power of replies."""

from collections.abc import Sequence

from modespec.bench.frames import Heard
from modespec.bench.station import Station

CARRIER_MHZ = 1090
MOST_POWER_DBM = 57

_POWER = "TX-002 TX-003 MAC-018"


def judge_frequency(bench: Station, replies: Sequence[Heard], label: str) -> None:
    slack_mhz = 3 if bench.applies("MAC-017") else 1
    uncertainty_hz = bench.instrument.frequency_hz
    bench.record.mean(
        f"Reply frequency: {label}",
        "TX-001 MAC-017",
        [each.item["carrier_hz"] / 1e6 for each in replies if each.item.get("carrier_hz")],
        "MHz",
        low=CARRIER_MHZ - slack_mhz,
        high=CARRIER_MHZ + slack_mhz,
        instrument=None if uncertainty_hz is None else uncertainty_hz / 1e6,
        of="replies",
    )


def least_power_dbm(bench: Station) -> float:
    is_high = bench.applies("TX-003") or bench.config["high_altitude"]
    return 51 if is_high else 48.5


def judge_power(bench: Station, replies: Sequence[Heard], label: str) -> None:
    """The limits bind each pulse, so the weakest and the strongest of each reply are judged."""
    levels_dbm = _levels_dbm(replies)
    for name, values in (
        ("Mean power", [sum(each) / len(each) for each in levels_dbm]),
        ("Power of the weakest pulse", [min(each) for each in levels_dbm]),
        ("Power of the strongest pulse", [max(each) for each in levels_dbm]),
    ):
        bench.record.mean(
            f"{name}: {label}",
            _POWER,
            values,
            "dBm",
            low=least_power_dbm(bench),
            high=MOST_POWER_DBM,
            instrument=bench.instrument.level_db,
            of="replies",
        )


def judge_evenness(
    bench: Station, replies: Sequence[Heard], label: str, requirements: str, most_db: float
) -> None:
    bench.record.mean(
        f"Amplitude variation: {label}",
        requirements,
        [max(each) - min(each) for each in _levels_dbm(replies)],
        "dB",
        high=most_db,
        instrument=bench.instrument.level_difference_db,
        of="replies",
        detail="From the weakest pulse of a reply to its strongest.",
    )


def _levels_dbm(replies: Sequence[Heard]) -> list[list[float]]:
    trains = (each.item.get("pulses") for each in replies)
    return [[pulse["level_dbm"] for pulse in pulses] for pulses in trains if pulses]
