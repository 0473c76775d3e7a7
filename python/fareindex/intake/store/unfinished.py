"""Files that a transfer, a browser or an editor is still writing, or keeps beside one that it has open."""

import re
from pathlib import Path

NAME = re.compile(
    r".*\.(part|partial|filepart|te?mp|crdownload|opdownload|download|downloading|uploading|incomplete"
    r"|inprogress|in_progress|_copying_|!ut|!qb|aria2|sw[op]|lock|lck)|~.*|.*~|#.*#|_temporary",
    re.IGNORECASE,
)
WHY = (
    "it is half-written, or a program's working file. It will be loaded once it is whole, under its own name"
)


def is_named_so(path: Path) -> bool:
    return bool(NAME.fullmatch(path.name))


def is_unfinished(path: Path) -> bool:
    """A transfer may also hold the final name, with an empty file or beside a control file."""
    return is_named_so(path) or (
        path.is_file() and (not path.stat().st_size or path.with_name(f"{path.name}.aria2").exists())
    )
