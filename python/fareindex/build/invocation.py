"""One dbt command, run in this process with all its artifacts inside the workspace."""

import contextlib
import json
import os
from collections.abc import Callable, Iterator
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner, dbtRunnerResult

from fareindex.build import dbt_plugin, parses, spark, warehouse
from fareindex.build.plan import Plan
from fareindex.errors import FareindexError
from fareindex.progress import Progress


def invoke(plan: Plan, arguments: list[str], progress: Progress) -> dbtRunnerResult:
    """Run `dbt *arguments`, and raise a FareindexError that says what failed, if anything did."""
    folder = plan.workspace.scratch / plan.target
    # A user's own models may need their vars while dbt parses them. Ours are given once it has.
    own_vars = {name: value for name, value in plan.changed_vars.items() if name not in plan.project.defaults}
    options = {
        "--log-path": folder / "logs",
        "--log-level": "none",
        "--log-level-file": "info",
        "--vars": json.dumps(own_vars, default=str),
    }
    command = [
        *arguments,
        *parses.project_options(plan.project.root, plan.target, folder / "target"),
        *(str(word) for option in options.items() for word in option),
        "--no-use-colors-file",
        "--use-fast-test-edges",
    ]
    with (
        plan.workspace.lock(),
        contextlib.chdir(plan.workspace.root),
        _environment(parses.ENVIRONMENT),
        parses.sharing(plan.project.root, plan.target, folder / "target"),
    ):
        runner = dbtRunner(callbacks=[_reporter(progress)])
        outcome = (_on_spark if plan.target == "spark" else _on_duckdb)(runner, command, plan)
    if isinstance(outcome.exception, FareindexError | KeyboardInterrupt):
        raise outcome.exception
    if not outcome.success:
        raise FareindexError(
            "\n".join(["dbt stopped, and the earlier results stand.", *_failures(plan, outcome)])
            + f"\nIts log is {folder / 'logs' / 'dbt.log'}."
        )
    return outcome


def _on_duckdb(runner: dbtRunner, command: list[str], plan: Plan) -> dbtRunnerResult:
    # Faults of the workspace are found here, since dbt would wrap them in its own words.
    dbt_plugin.Plugin.given = dbt_plugin.Session.open(plan)
    try:
        return runner.invoke(command)
    finally:
        _close_database()


def _on_spark(runner: dbtRunner, command: list[str], plan: Plan) -> dbtRunnerResult:
    with spark.connected(plan) as store, _environment(store.environment):
        outcome = runner.invoke(command)
        # A failed data test stops the build between statements. An error may have stopped it within one.
        statuses = [result.status for result in getattr(outcome.result, "results", [])]
        if not outcome.exception and "error" not in statuses:
            store.seal()
    return outcome


def _failures(plan: Plan, outcome: dbtRunnerResult) -> Iterator[str]:
    if outcome.exception:
        yield str(outcome.exception)
    for result in getattr(outcome.result, "results", []):
        if result.status in ("error", "fail"):
            message = " ".join(str(result.message).split())
            is_failed_test = result.node.resource_type == "test" and result.status == "fail"
            if is_failed_test:
                message = f"failed on {result.failures} row(s). {result.node.description.strip()}"
            yield f"  {result.node.name}: {message}"
            if is_failed_test and plan.target == "duckdb":
                yield from (f"    {fault}" for fault in warehouse.faults(plan, result.node.compiled_code))


def _reporter(progress: Progress) -> Callable[[Any], None]:
    def report(event: Any) -> None:
        if event.info.name == "LogStartLine":
            progress("Building", event.data.index, event.data.total)

    return report


@contextlib.contextmanager
def _environment(variables: dict[str, str]) -> Iterator[None]:
    before = dict(os.environ)
    os.environ.update(variables)
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(before)


def _close_database() -> None:
    """dbt-duckdb would keep the file open, and reuse it for the next workspace."""
    environment = DuckDBConnectionManager._ENV
    if environment is not None:
        environment.close()
    DuckDBConnectionManager._ENV = None
    dbt_plugin.Plugin.given = None
