"""Receivers that are just out of tolerance: rows 21 to 33 of the EEC note's Tables 1 and 4."""

from modespec.bench.faults import Fault

DEAF = Fault(
    "deaf-receiver",
    "The receiver has lost 6 dB.",
    ("P58", "P77", "MOPS-2.4.2.1", "MOPS-3.3.9"),
    build={"loss_db": 6},
)
DEAF_IN_MODE_C = Fault(
    "deaf-in-mode-c",
    "Mode C needs 1.8 dB more than Mode A.",
    ("P58", "MOPS-2.4.2.1"),
    build={"mode_c_loss_db": 1.8},
)
DEAF_IN_MODE_S = Fault(
    "deaf-in-mode-s",
    "Mode S needs 4 dB more than Mode A.",
    ("P77", "MOPS-2.4.2.1"),
    build={"mode_s_loss_db": 4},
)
LONG_DEAD_TIME = Fault(
    "long-dead-time",
    "It stays deaf for 140 µs after a reply.",
    ("P59", "P78", "MOPS-2.4.2.6"),
    build={"front_end": {"dead_time_ns": 140_000}},
)
LONG_SUPPRESSION = Fault(
    "long-suppression",
    "A side-lobe suppression lasts 49 µs.",
    ("P60", "P79", "MOPS-2.4.2.4"),
    build={"front_end": {"suppression_time": 49_000}},
)
SHORT_SUPPRESSION = Fault(
    "short-suppression",
    "A side-lobe suppression lasts 21 µs.",
    ("P60", "P79"),
    build={"front_end": {"suppression_time": 21_000}},
)
MISTUNED = Fault(
    "mistuned-receiver",
    "The receiver's filter is 3 MHz high.",
    ("P61", "P80", "MOPS-2.4.2.1"),
    build={"mistuning_hz": 3e6, "loss_db": -2},
)
WIDE_RECEIVER = Fault(
    "wide-receiver",
    "A signal outside the channel loses only 50 dB.",
    ("P80", "MOPS-2.4.2.1"),
    build={"skirt_db": 50},
)
NO_SUPPRESSION = Fault(
    "no-suppression",
    "No P2 keeps it from replying.",
    ("P62", "P63", "P65", "P82", "MOPS-2.4.2.4"),
    build={"front_end": {"suppression_time": 0}},
)
EAGER_SUPPRESSION = Fault(
    "eager-suppression",
    "A P2 that is 11 dB under P1 suppresses.",
    ("P62", "MOPS-2.4.2.4"),
    build={"front_end": {"p2_margin_db": 11, "echo_margin_db": 9}},
)
DEAF_TO_P5 = Fault(
    "deaf-to-p5",
    "A P5 must be 8 dB stronger than it should to hide the sync phase reversal.",
    ("P81", "MOPS-2.4.2.7"),
    build={"p5_gain_db": -8},
)
WIDE_P2_WINDOW = Fault(
    "wide-p2-window",
    "A P2 that is 0.9 µs out of place still suppresses.",
    ("P63", "P65", "P82", "MOPS-2.4.2.4"),
    build={"front_end": {"p2_window": 900}},
)
NO_WIDTH_CHECK = Fault(
    "takes-narrow-pulses",
    "A pulse of 0.15 µs counts.",
    ("P64", "P67", "MOPS-2.4.2.5"),
    build={"front_end": {"narrowest_pulse": 150}},
)
EASILY_JAMMED = Fault(
    "easily-jammed",
    "A pulse that overlaps P6 does the harm of one 9 dB stronger.",
    ("P83", "MOPS-2.4.2.7"),
    build={"overlap_gain_db": 9},
)
WIDE_P3_WINDOW = Fault(
    "wide-p3-window",
    "A P3 that is 1.2 µs out of place is accepted.",
    ("P66", "P84", "MOPS-2.4.2.5"),
    build={"front_end": {"p3_window": 1200}},
)
NARROW_P3_WINDOW = Fault(
    "narrow-p3-window",
    "A P3 that is over 0.15 µs out of place is refused.",
    ("P66", "P84", "MOPS-2.4.2.5"),
    build={"front_end": {"p3_window": 150}},
)
SHORT_P4_TAKEN = Fault(
    "takes-short-p4",
    "A P4 of 1.05 µs passes for a long one.",
    ("P85", "MOPS-2.4.2.5"),
    build={"front_end": {"narrowest_long_p4": 1050, "earliest_p4_end": 3050}},
)
WIDE_P4_WINDOW = Fault(
    "wide-p4-window",
    "A P4 that is 0.4 µs out of place is accepted.",
    ("P86", "MOPS-2.4.2.5"),
    build={"front_end": {"p4_window": 400, "earliest_p4_end": 3100}},
)
WIDE_SYNC_WINDOW = Fault(
    "wide-sync-window",
    "A sync phase reversal that is 0.3 µs out of place is accepted.",
    ("P87", "MOPS-2.4.2.5"),
    build={"front_end": {"sync_window": 300}},
)
FAVOURS_TOP = Fault(
    "favours-top",
    "It chooses the top antenna unless the bottom one is 6 dB stronger.",
    ("P76", "MOPS-2.4.2.11"),
    build={"front_end": {"top_advantage_db": 6}},
)
SLOW_AFTER_LINE = Fault(
    "slow-after-suppression-line",
    "It stays deaf for 22 µs after a pulse on the mutual suppression line.",
    ("MOPS-2.4.2.10",),
    build={"front_end": {"line_recovery_ns": 22_000}},
)
