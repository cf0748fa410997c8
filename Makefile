# Needs only make and Python 3.11 or later. Each target sets up .venv itself.
PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable

.PHONY: demo test lint rules bench docs vscode

# Audit IMO's VLCC under regulation 23, on the terminal and as a report.
demo: $(VENV)/.installed
	$(BIN)/keelrule check examples/vlcc.yaml --only accidental-outflow
	@mkdir -p build
	$(BIN)/keelrule check examples/vlcc.yaml --only accidental-outflow --format html -o build/vlcc.html

# ARGS go to pytest: make test ARGS="tests/regulations -x"
test: $(VENV)/.installed-dev
	$(BIN)/python -m pytest --numprocesses auto --dist loadfile $(ARGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Check the rule files, run their examples, and test the examples in turn.
rules: $(VENV)/.installed
	$(BIN)/keelrule lint
	$(BIN)/keelrule test
	$(BIN)/keelrule test --mutate

# ARGS name the benchmarks to run: make bench ARGS=outflow
bench: $(VENV)/.installed-bench
	$(BIN)/python -m compileall -q engine
	$(BIN)/python -m benchmarks $(ARGS)

# Regenerate the table of clauses and the editors' schemas from rules/ and translations/.
docs: $(VENV)/.installed
	$(BIN)/keelrule show --format markdown -o docs/clauses.md
	$(BIN)/keelrule schema -o schemas

# The extension for VS Code, as build/keelrule.vsix. Only this target needs Node.js.
vscode:
	rm -rf build/vscode && mkdir -p build && cp -R editors/vscode build/vscode
	cd build/vscode && npm install --no-audit --no-fund --no-package-lock
	cd build/vscode && npx --no vsce package --allow-missing-repository --skip-license --out ../keelrule.vsix

# Each stamp is written last, so that an interrupted step runs again.
$(VENV)/.created:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Keelrule needs Python 3.11 or later. Name one: make PYTHON=python3.11")'
	$(BIN)/python -m pip --version >/dev/null 2>&1 || $(PYTHON) -m venv $(VENV)
	@touch $@

$(VENV)/.installed: pyproject.toml | $(VENV)/.created
	$(INSTALL) .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(VENV)/.created
	$(INSTALL) '.[dev]'
	@touch $@ $(VENV)/.installed

$(VENV)/.installed-bench: pyproject.toml | $(VENV)/.created
	$(INSTALL) '.[bench]'
	@touch $@ $(VENV)/.installed
