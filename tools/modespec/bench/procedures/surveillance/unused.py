"""A number that DO-181D leaves empty."""

from modespec.bench.procedure import MOPS, procedure
from modespec.bench.station import Station


@procedure("MOPS-14", "Not used", sets=(MOPS,), sources=("do181d 2.5.4.14",), applies="false")
def unused(bench: Station) -> None:
    """DO-181D has no test under this number."""
