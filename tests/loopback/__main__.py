"""Builds the driver, and prints the folder that SOAPY_SDR_PLUGIN_PATH must name."""

import sys

from loopback import _compiled

folder, lacking = _compiled()
sys.exit(f"the loopback radio needs {lacking}" if lacking else print(folder))
