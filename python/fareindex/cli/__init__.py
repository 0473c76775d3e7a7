"""The `fareindex` command. Each module of `commands` holds one `command`, imported on demand."""

import atexit
import gc
import importlib
import logging
import os
import pkgutil
import sys

import click
import duckdb

from fareindex import __version__
from fareindex.cli import commands, options
from fareindex.errors import FareindexError

# dbt leaves millions of objects, which Python would spend a second collecting on its way out.
atexit.register(gc.freeze)


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        return importlib.import_module(f"{commands.__name__}.{cmd_name}").command

    def invoke(self, ctx: click.Context) -> None:
        # On a full disk, each line that dbt cannot log would print a traceback.
        logging.raiseExceptions = False
        try:
            super().invoke(ctx)
        except BrokenPipeError:
            # The reader, such as `head`, has seen enough.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        except (FareindexError, OSError, duckdb.IOException, duckdb.OutOfMemoryException) as error:
            options.progress.close()
            click.echo(f"Error: {error}", err=True)
            ctx.exit(getattr(error, "exit_code", 1))


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="fareindex")
def main() -> None:
    """Compute air-travel benchmarks from tickets, fares and share prices. Start with `fareindex demo`.

    Independent of Skytra and ICE: the values are not theirs.

    \b
    Exit codes:
      0  done
      1  a build or a check failed
      2  bad input or usage
      3  refused until you decide (see the message)
      4  the workspace is busy
    """
