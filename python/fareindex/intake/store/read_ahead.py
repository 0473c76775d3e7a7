"""Reading a load's small files on several cores. One such file is too small to keep a second core busy."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from fareindex.intake.store.discover import Found
from fareindex.intake.values.limits import MIB
from fareindex.intake.vendors import ticket_files

FEWEST_FILES = 8
MOST_THREADS = 4
TABLES = re.compile(r"(?i).*\.(csv|tsv|jsonl?|ndjson|parquet)(\.gz)?")
Result = TypeVar("Result")


@contextmanager
def read_ahead(
    files: Iterable[Found], known_sizes: set[int], read: Callable[[Found, int], Result]
) -> Iterator[dict[Found, Future[Result]]]:
    """Start on the files that are surely new. Ticket files wait, since a void needs the sales before it."""
    small = [
        file
        for file in files
        if file.is_data
        and TABLES.fullmatch(file.path.name)
        and (size := file.path.stat().st_size) < MIB
        and size not in known_sizes
        and not ticket_files.format_of(file.path)
    ]
    pool = ThreadPoolExecutor(min(MOST_THREADS, os.cpu_count() or 1))
    try:
        chosen = small if len(small) >= FEWEST_FILES else []
        yield {file: pool.submit(read, file, number) for number, file in enumerate(chosen)}
    finally:
        pool.shutdown(cancel_futures=True)
