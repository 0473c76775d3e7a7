"""Options and refusals that `publish` and `republish` share."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.cli.text import publication
from fareindex.errors import RefusedError
from fareindex.publishing.readiness import ObjectedError
from fareindex.publishing.schedule import london_now

date = click.option(
    "--date",
    type=options.Date(),
    callback=lambda ctx, param, value: value or london_now().date(),
    help="The publication day.  [default: today, in London]",
)
force = click.option(
    "--force",
    is_flag=True,
    help="Publish despite doubts, unsound days, an undecided error, or vars and seeds that were left out.",
)
series = click.option(
    "--series",
    multiple=True,
    metavar="CODE",
    callback=lambda ctx, param, value: [name.upper() for name in value],
    help="Publish only this series. May be repeated.",
)


@contextmanager
def wording_refusals() -> Iterator[None]:
    """Add advice to a refusal, and the notices that it drafted, whose paths are its notes."""
    try:
        yield
    except RefusedError as error:
        lines = list(publication.refusal(error)) if isinstance(error, ObjectedError) else [str(error)]
        lines += publication.drafted([Path(note) for note in getattr(error, "__notes__", [])])
        raise RefusedError("\n".join(lines)) from None
