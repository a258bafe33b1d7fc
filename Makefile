PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: demo quick test lint benchmark

demo: .venv/ready
	$(BIN)/tankcheck check examples/dome-roof.yaml -o report.html -o report.pdf

quick: .venv/ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python -m pytest -n auto -m "not slow"

test: .venv/ready
	$(BIN)/python -m pytest -n auto

lint: .venv/ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/tankcheck rules lint
	$(BIN)/tankcheck rules test

benchmark: .venv/ready
	$(BIN)/python benchmarks/run.py
	$(BIN)/python benchmarks/app.py

.venv/ready: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	$(BIN)/python -c "open('$@', 'w')"
