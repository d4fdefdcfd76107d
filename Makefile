PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo develop test lint wheel-check bench docs

# The second example has faults on purpose, so its exit status must be 1.
demo: $(VENV)/.base
	$(BIN)/cimgraph validate data/cgmes3/clean
	$(BIN)/cimgraph validate data/cgmes3/faulty; test $$? -eq 1

# What the tests and the linters need, in one installation.
develop:
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install -q --no-compile -e ".[test,lint]"
	touch $(VENV)/.base $(VENV)/.test $(VENV)/.lint

test: $(VENV)/.test
	$(BIN)/python -m pytest -q -rfEs -n auto --dist worksteal

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

wheel-check: $(VENV)/.lint
	PYTHON=$(BIN)/python bash .ci/wheel-check

bench: $(VENV)/.bench
	$(BIN)/python -m benchmarks

docs: $(VENV)/.base
	$(BIN)/cimgraph rules -f markdown -o docs/rules.md

$(VENV)/.base: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install -q -e .
	touch $@

# Compiling every module of the extras would take as long as installing them.
$(VENV)/.test $(VENV)/.lint $(VENV)/.bench: $(VENV)/.%: $(VENV)/.base
	$(BIN)/python -m pip install -q --no-compile -e ".[$*]"
	touch $@
