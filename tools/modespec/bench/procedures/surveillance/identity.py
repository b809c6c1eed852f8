"""The code that the crew selects comes out in Mode A and in Mode S."""

from modespec.bench.frames import code, df, mode
from modespec.bench.procedure import LAB, MOPS, RAMP, Parameter, procedure
from modespec.bench.procedures.codes import id_field, two_ones_and_two_zeros
from modespec.bench.procedures.surveillance.expected import has_data_link
from modespec.bench.procedures.surveillance.port import SETTLING, Port, ports
from modespec.bench.station import Station

PATTERNS = [f"{word:04o}" for word in two_ones_and_two_zeros(12)]

_FIRST_CODE = "1642"
_COUNT = Parameter("Code patterns, of 132", len(PATTERNS), 0, len(PATTERNS), reduced=0)


@procedure(
    "P11",
    "Mode A code",
    sets=(RAMP, LAB),
    sources=("eec-note P11",),
    settings={"squawk": _FIRST_CODE},
    parameters={"patterns": _COUNT, "settling_s": SETTLING},
    cost=0.2,
)
def identity_report(bench: Station) -> None:
    """Reads back the code 1642, and then the 132 codes with two ones or two zeros, in Mode A, DF5
    and DF21. The reduced version reads 1642 alone."""
    port = Port(bench)
    bench.record.note("RR=0 is sent too, since RR=20 draws only DF21.", "INT-PROC-025")
    bench.record.note("MB is not judged.", "INT-PROC-026")
    bench.record.note("FS is not judged, since each new code raises an alert.", "INT-BSURV-001")
    with port.step(f"The code {_FIRST_CODE}"):
        _read_back(port, _FIRST_CODE, f"Code {_FIRST_CODE}")
    if bench["patterns"]:
        _each_pattern(port)


@procedure(
    "MOPS-11",
    "Identity codes",
    sets=(MOPS,),
    sources=("do181d 2.5.4.11",),
    parameters={
        "patterns": Parameter(_COUNT.about, len(PATTERNS), 2, len(PATTERNS), reduced=22),
        "settling_s": SETTLING,
    },
    cost=0.3,
)
def identity_patterns(bench: Station) -> None:
    """Selects the 132 codes with two ones or two zeros, and reads each back in Mode A, DF5 and
    DF21."""
    bench.record.note("The patterns include 7537, which the table misprints.", "INT-PROC-008")
    bench.record.note("The wiring from the crew's selector is tested only if the adapter uses it.")
    for port in ports(bench):
        _each_pattern(port)


def _each_pattern(port: Port) -> None:
    count = port.bench["patterns"]
    with port.step("Codes with two ones or two zeros"):
        for place in range(count):
            digits = PATTERNS[place * len(PATTERNS) // count]
            port.set(squawk=digits)
            _read_back(port, digits, "Patterns")


def _read_back(port: Port, digits: str, name: str) -> None:
    bench, field, context = port.bench, id_field(digits), f"With the code {digits}"
    check = port.check(f"{name} in Mode A", "IDN-001 RPL-001")
    port.expect(check, mode("A"), code(digits, spi=False), context)
    port.expect(port.check(f"{name} in DF5", "IDN-002"), bench.uf(5), df(5, ID=field), context)
    if has_data_link(bench):
        check = port.check(f"{name} in DF21", "CMB-003")
        port.expect(check, bench.uf(5, RR=20), df(21, ID=field), context)
