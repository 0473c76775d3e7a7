"""An open engine for air-travel benchmarks."""

from typing import TYPE_CHECKING, Any

from fareindex.errors import FareindexError

if TYPE_CHECKING:
    from fareindex.api import WorkspaceReader, open_workspace, read_sidf

__version__ = "0.1.0"
__all__ = ["FareindexError", "WorkspaceReader", "open_workspace", "read_sidf"]


def __getattr__(name: str) -> Any:
    """Import the API on first use: it needs pandas, which most commands do not."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from fareindex import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
