from pathlib import Path

import click

from fareindex.build.runner import build
from fareindex.cli import options
from fareindex.cli.text import publication as published
from fareindex.cli.text import stock_index, summary
from fareindex.equity.run import run as run_stock_index
from fareindex.errors import RefusedError
from fareindex.intake import store
from fareindex.publishing import publish
from fareindex.report import write_report
from fareindex.synthetic import market, stocks
from fareindex.workspace import Workspace, deliveries, settings
from fareindex.workspace.contract import ECB_HISTORY

# Both builds get the same vars, so that dbt parses the project once.
VARS = {"volume_threshold_scale": market.VOLUME_THRESHOLD_SCALE}
# The feed is one file of history, and then a file for each of its last days of sale.
DAILY_FILES = 7


@click.command()
@click.option(
    "--workspace",
    "-w",
    "workspace_path",
    type=click.Path(file_okay=False, path_type=Path),
    default="workspaces/demo",
    show_default=True,
    help="The folder to make it in.",
)
def command(workspace_path: Path) -> None:
    """Make a synthetic market, compute both index families from it, publish a day and write the report.

    The airports and exchange rates are real. The tickets, fares and share prices are invented, and are the
    same every time.
    """
    workspace = Workspace.create(workspace_path)
    folder = workspace.root / "synthetic"
    with workspace.lock():
        _require_no_real_data(workspace, folder)
        options.progress(f"Writing a synthetic market to {folder} ...")
        market.write_market(folder / "fares", daily_files=DAILY_FILES)
        stocks.write_stock_market(folder / "stocks")

        settings.save(workspace, VARS, seeds=None, as_of=market.AS_OF)
        store.load(workspace, [folder / "fares"], store.LoadOptions(replace=True), options.progress)
        fares = build(
            workspace,
            as_of=market.AS_OF,
            dbt_vars=VARS,
            progress=options.progress,
        )
        shares = run_stock_index(
            workspace.root,
            [folder / "stocks"],
            base_date=stocks.BASE_DATE,
            base_level=stocks.BASE_LEVEL,
            dbt_vars=VARS,
            progress=options.progress,
        )
        publication = publish(workspace, market.AS_OF)
        report = write_report(workspace)
    click.echo(
        "\n".join([*summary.lines(fares), *stock_index.lines(shares), "", *published.lines(publication)])
    )
    click.echo(f"\nAll of these values come from synthetic data. The report is {report}")


def _require_no_real_data(workspace: Workspace, folder: Path) -> None:
    for delivery in deliveries.read(workspace):
        if delivery.kind != ECB_HISTORY and folder.name not in Path(delivery.path).parts:
            raise RefusedError(
                f"{workspace.root} holds {delivery.path}, which the demo would mix with synthetic data. "
                "Give another --workspace."
            )
