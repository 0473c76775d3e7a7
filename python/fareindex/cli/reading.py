"""The options of each command that reads input files."""

import functools
from collections.abc import Callable
from dataclasses import fields
from pathlib import Path
from typing import Any

import click

from fareindex.cli.options import Date, DateOrToday
from fareindex.intake.store.options import MAX_BAD_PERCENT, LoadOptions

STORING = (
    click.option("--replace", is_flag=True, help="A changed file is a fix: withdraw its last delivery."),
    click.option("--append", is_flag=True, help="A changed file is more data: keep its earlier deliveries."),
    click.option("--restore", is_flag=True, help="Take back a file that was withdrawn."),
)
READING = (
    click.option("--search-date", type=Date(), help="The day of the search, for offers that do not say."),
    click.option(
        "--received-date",
        type=DateOrToday(),
        help="The day that new files of tickets came; today is in UTC. A column of such dates stands.",
    ),
    click.option("--currency", metavar="CODE", help="The currency of prices, for files that do not say."),
    click.option(
        "--mapping",
        type=click.Path(exists=True, dir_okay=False, path_type=Path),
        help="A YAML file that gives a report's column names, value names and constants.",
    ),
    click.option("--day-first/--month-first", default=None, help="How to read a date such as 03/04/2021."),
    click.option("--decimal-mark", type=click.Choice([".", ","]), help="How to read a number such as 1,234."),
    click.option("--encoding", metavar="NAME", help="The code page of text that is not Unicode."),
    click.option("--sheet", metavar="NAME", help="The sheet to read from a workbook."),
    click.option(
        "--max-bad-percent",
        type=click.FloatRange(0, 100),
        default=MAX_BAD_PERCENT,
        show_default=True,
        help="Refuse a file with a larger share of bad rows.",
    ),
)
inputs = click.argument(
    "inputs", metavar="INPUT...", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path)
)


def load_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give a command the options of a load, as one parameter: `load_options: LoadOptions`."""
    return _gathering(command, (*STORING, *READING))


def reading_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Like `load_options`, for a command that stores nothing."""
    return _gathering(command, READING)


def _gathering(command: Callable[..., Any], options: tuple[Any, ...]) -> Callable[..., Any]:
    @functools.wraps(command)
    def gathered(*args: Any, **kwargs: Any) -> Any:
        given = {
            option.name: kwargs.pop(option.name) for option in fields(LoadOptions) if option.name in kwargs
        }
        # A command's --seeds also gives the booking letters of ticket files.
        return command(*args, load_options=LoadOptions(**given, seeds_folder=kwargs.get("seeds")), **kwargs)

    return functools.reduce(lambda decorated, option: option(decorated), reversed(options), gathered)
