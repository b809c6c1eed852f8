# Every target sets up .venv first. PYTHON=... chooses the interpreter (3.11 or later).
PYTHON ?= python3
BIN := .venv/bin

# What the compiled runtime is made from. Compared by content, so that a removed file counts too.
BUILD_INPUTS := $(wildcard pyproject.toml setup.py model tools/*.py \
	$(addprefix tools/modespec/,inputs language codegen runtime signals/loops))
FINGERPRINT := find $(BUILD_INPUTS) -type f ! -name '*.pyc' ! -name '*.so' -exec cksum {} + \
	| LC_ALL=C sort | cksum

INTERPRETER := -c 'import sys; print(sys.base_prefix, sys.version)'
NEW_ENOUGH := -c 'import sys; sys.version_info >= (3, 11) or \
	sys.exit("modespec needs Python 3.11 or later: run make PYTHON=/path/to/python")'

.PHONY: evidence test lint benchmark install environment

evidence: install
	$(BIN)/modespec evidence

# One of the tests runs every proof and scenario, from a wheel.
test: install
	$(BIN)/pytest tests --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports
	$(BIN)/modespec trace --strict --only coverage

benchmark: install
	$(BIN)/python tests/benchmarks/speed.py
	$(BIN)/python tests/benchmarks/uplink.py
	$(BIN)/python tests/benchmarks/bench.py

install: environment
	@wanted=$$($(FINGERPRINT)); \
	if [ "$$wanted" != "$$(cat .venv/installed 2>/dev/null)" ]; then \
		echo "Installing modespec and compiling its runtime" >&2; \
		rm -f .venv/installed; \
		$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]' \
			&& echo "$$wanted" > .venv/installed; \
	fi

# A working .venv is kept, unless PYTHON was given and is another interpreter.
environment:
	@present=$$([ -x $(BIN)/pip ] && $(BIN)/python $(INTERPRETER) 2>/dev/null); \
	if [ -z "$$present" ] || { [ "$(origin PYTHON)" != file ] \
			&& [ "$$present" != "$$($(PYTHON) $(INTERPRETER))" ]; }; then \
		$(PYTHON) $(NEW_ENOUGH) && echo "Making .venv" >&2 && $(PYTHON) -m venv --clear .venv; \
	fi
