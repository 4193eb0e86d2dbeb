BIN := .venv/bin
PYTHON ?= python3
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
PDF_PACKAGES := libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-cjk
TEST_PACKAGES := chromium poppler-utils git

.PHONY: site test pdf-packages

site: pdf-packages .venv/installed
	$(BIN)/reldossier build

test: pdf-packages .venv/test-tools
	@sh scripts/system-packages.sh $(TEST_PACKAGES)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/python -m compileall -q generator  # the tests start many processes, which may not write bytecode
	$(BIN)/reldossier build --strict
	$(BIN)/pytest -q -n auto --dist loadfile

pdf-packages:
	@sh scripts/system-packages.sh $(PDF_PACKAGES)

.venv/installed: pyproject.toml constraints.txt
	@command -v $(PYTHON) >/dev/null && $(PYTHON) -c "import ensurepip" 2>/dev/null \
		|| sh scripts/system-packages.sh python3 python3-venv
	@echo "Installing reldossier and the Python packages pinned in constraints.txt into .venv"
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable .
	@touch $@

.venv/test-tools: .venv/installed
	@echo "Installing the tools for tests into .venv"
	$(INSTALL) --editable ".[dev]"
	@touch $@
