"""Command-line options that several commands share."""

import datetime as dt
from pathlib import Path
from typing import Any

import click
import yaml

from fareindex.cli.progress import Display
from fareindex.workspace.results import TARGETS


class Date(click.ParamType):
    name = "YYYY-MM-DD"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> dt.date:
        try:
            return dt.date.fromisoformat(str(value))
        except ValueError:
            self.fail(f"{value!r} is not a date like 2021-04-09", param, ctx)


class DateOrToday(Date):
    name = "YYYY-MM-DD|today"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> dt.date:
        is_today = str(value).lower() == "today"
        return dt.datetime.now(dt.UTC).date() if is_today else super().convert(value, param, ctx)


class Vars(click.ParamType):
    name = "YAML"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> dict[str, Any]:
        try:
            parsed = yaml.safe_load(value) if isinstance(value, str) else value
        except (yaml.YAMLError, ValueError):
            parsed = None
        if not isinstance(parsed, dict):
            self.fail(f"{value!r} is not a YAML mapping like '{{volume_threshold_scale: 0.01}}'", param, ctx)
        return parsed


workspace = click.option(
    "--workspace",
    "-w",
    "workspace_path",
    type=click.Path(file_okay=False, path_type=Path),
    envvar="FAREINDEX_WORKSPACE",
    show_envvar=True,
    required=True,
    help="The folder that holds the inputs, results and ledger.",
)
dbt_vars = click.option(
    "--vars", "dbt_vars", type=Vars(), default="{}", help="Overrides for the vars of dbt_project.yml."
)
seeds = click.option(
    "--seeds",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    envvar="FAREINDEX_SEEDS",
    show_envvar=True,
    help="A folder of CSV files that replace the built-in seeds of the same names.",
)
target = click.option(
    "--target",
    type=click.Choice(TARGETS),
    default="duckdb",
    show_default=True,
    help="The engine that builds, or built, the results.",
)
base = click.option(
    "--base",
    metavar="PERIOD",
    help="Set the price index to 100 in a period: 2025, 2025-03, 2025-W10, 2025-03-03 or 2025-03..2025-05.",
)


progress = Display()
