import shutil
from pathlib import Path

import click

from fareindex.build.runner import make_plan
from fareindex.cli import options
from fareindex.files import replacing
from fareindex.workspace import Workspace, results


@click.command()
@options.workspace
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write.  [default: lineage.html in the workspace]",
)
def command(workspace_path: Path, output: Path | None) -> None:
    """Write dbt's documentation site as one HTML page, and print its path.

    It shows every model's SQL, columns and tests, and the lineage from input files to published values.
    Column types come from the workspace's database, so build first.
    """
    from fareindex.build.invocation import invoke

    workspace = Workspace.open(workspace_path)
    path = (output or workspace.root / "lineage.html").resolve()
    with workspace.lock():
        last = results.current(workspace)
        plan = make_plan(
            workspace,
            dbt_vars={n: last.inputs["vars"][n] for n in last.inputs.get("own_vars", [])} if last else {},
        )
        options.progress("Documenting with dbt ...")
        invoke(plan, ["docs", "generate", "--static"], options.progress)
        with replacing(path) as draft:
            shutil.copyfile(workspace.scratch / plan.target / "target" / "static_index.html", draft)
    click.echo(path)
