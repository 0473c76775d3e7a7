BIN := .venv/bin
INSTALL := $(BIN)/uv pip install --quiet --python $(BIN)/python
PYTHON ?= python3

.PHONY: demo test lint test-slow test-spark test-spark-trials test-thrift test-faults test-events test-days bench pins clean

demo: .venv/.installed
	$(BIN)/fareindex demo

test: .venv/.dev
	$(BIN)/pytest --numprocesses 2 --dist worksteal

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	@# sqlfluff compiles the models through dbt, which needs a workspace. An empty one will do.
	$(BIN)/python -c "from fareindex.workspace import Workspace; Workspace.create('workspaces/lint')"
	FAREINDEX_WORKSPACE=workspaces/lint $(BIN)/sqlfluff lint --processes 2 models tests

# The workers fill the cores, so further threads would only wait for each other. DuckDB heeds Slurm's variable.
# Under `.ci/run`, `nice` lets Spark's one long chain of builds go first.
test-slow: .venv/.dev
	SLURM_CPUS_ON_NODE=1 OMP_NUM_THREADS=1 nice $(BIN)/pytest --numprocesses 2 --dist worksteal -m "slow and not spark"

test-spark: .venv/.spark
	$(BIN)/pytest -m "spark and not soak"

# Two of the daily job's builds again, through a Thrift server.
test-thrift: .venv/.spark
	$(BIN)/pytest -m "spark and soak" python/tests/spark/test_daily_job.py

# Verification, an assessment and a comparison on Spark. Each takes a build of some minutes.
test-spark-trials: .venv/.spark
	$(BIN)/pytest -m "spark and soak" python/tests/spark/test_oversight.py

# Sixty kills and full disks. `make test-faults FAULTS=6 SEED=2` runs fewer, at other moments.
test-faults: .venv/.dev
	$(BIN)/pytest -m soak --capture no python/tests/builds/test_faults.py

# Long random sequences of data events.
test-events: .venv/.dev
	$(BIN)/pytest --numprocesses 2 -m soak python/tests/oversight/test_continuity.py

# A build after each day of the conformance case, and the demo published day by day.
test-days: .venv/.dev
	$(BIN)/pytest --numprocesses 2 -m soak python/tests/builds/test_delivery_order.py python/tests/publishing

# BENCH holds options for the fares' benchmark, as in `make bench BENCH="--scale 0.1"`.
bench: .venv/.installed
	PYTHONPATH=python $(BIN)/python -m benchmarks.fares $(BENCH)
	PYTHONPATH=python $(BIN)/python -m benchmarks.loading
	PYTHONPATH=python $(BIN)/python -m benchmarks.equity
	PYTHONPATH=python $(BIN)/python -m benchmarks.sales

# Pins every package, for all extras. The lock file itself names registries, so it is not kept.
pins: .venv/.installed
	$(BIN)/uv export --quiet --all-extras --no-emit-project --no-header --no-hashes --no-annotate > constraints.txt
	rm -f uv.lock

clean:
	rm -rf .venv dist logs target workspaces/demo workspaces/lint

.venv/.installed: pyproject.toml constraints.txt
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m ensurepip > /dev/null
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv
	$(INSTALL) --compile-bytecode --constraint constraints.txt --editable .
	touch $@

.venv/.dev: .venv/.installed
	$(INSTALL) --compile-bytecode --constraint constraints.txt --group dev
	touch $@

.venv/.spark: .venv/.dev
	$(INSTALL) --constraint constraints.txt --editable ".[spark]"
	touch $@
