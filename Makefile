PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test check bench pictures validation translations schema package clean

run: .venv/.installed
	@$(BIN)/python packaging/first_run.py $(FILE)

test: .venv/.installed-dev
	$(BIN)/pytest -q -n auto

check: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.installed
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m benchmarks.run

pictures: .venv/.installed-dev
	$(BIN)/python docs/make_pictures.py

validation: .venv/.installed
	$(BIN)/python docs/make_validation.py

translations: .venv/.installed-dev
	$(BIN)/python packaging/translations.py

schema: .venv/.installed
	$(BIN)/python packaging/schema.py

package: build/venv/.installed
	build/venv/bin/python packaging/package.py

clean:
	rm -rf .venv build dist

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "Graphostatik needs Python 3.11 or later: try make PYTHON=python3.11"; exit 1; }
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@$(BIN)/python -m compileall -q graphostatik app
	@touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ .venv/.installed

# An environment of its own: PyInstaller would bundle any optional import that it finds in .venv.
build/venv/.installed: pyproject.toml
	$(PYTHON) -m venv build/venv
	build/venv/bin/pip install --quiet --disable-pip-version-check --editable '.[package]'
	@touch $@
