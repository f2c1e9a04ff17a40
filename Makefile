PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
LINT_LOG := .venv/lint.log

.PHONY: booklet bench test lint wheel-check setup catalogue columns pictures mutation

booklet: setup
	$(BIN)/booklet build vessels/coaster -o output/coaster

# Lint and the wheel check would leave cores idle, so they run beside the tests and report after them.
test: setup
	@$(MAKE) --keep-going lint wheel-check >$(LINT_LOG) 2>&1 & lint=$$!; \
	$(BIN)/pytest -n auto --dist loadgroup --no-loadscope-reorder; tested=$$?; \
	wait $$lint; linted=$$?; cat $(LINT_LOG); exit $$((tested | linted))

bench: setup
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[bench]'
	$(BIN)/python benchmarks/speed.py

mutation: setup
	$(BIN)/python -m scripts.mutation --trace
	$(BIN)/python -m scripts.mutation

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

wheel-check: setup
	$(BIN)/python scripts/wheel_check.py

catalogue: $(INSTALLED)
	$(BIN)/python scripts/catalogue.py

columns: $(INSTALLED)
	$(BIN)/python scripts/columns.py

pictures: booklet
	$(BIN)/python scripts/pictures.py output/coaster/booklet.pdf

setup: $(INSTALLED)
	@sh scripts/ensure-pango.sh $(BIN)/python

$(INSTALLED): pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	$(BIN)/python -m compileall -q booklet
	touch $@
