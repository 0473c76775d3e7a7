"""How long work tells its caller where it is."""

from typing import Protocol


class Progress(Protocol):
    def __call__(self, message: str, done: float | None = None, total: float | None = None) -> None:
        """Report a step, or with `done` and `total`, how far the task named by `message` has come."""


def silent(message: str, done: float | None = None, total: float | None = None) -> None:
    """Report nothing."""
