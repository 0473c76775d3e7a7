"""Failures that the user can act on. The command line prints them without a traceback."""


class FareindexError(Exception):
    """The work could not be done: a failed build, a failed check, a damaged workspace."""

    exit_code = 1


class InputError(FareindexError):
    """A file or an option cannot be used. The message names the file, the row and the cause."""

    exit_code = 2


class RefusedError(FareindexError):
    """The request is understood, but needs a decision first, such as --force or --replace."""

    exit_code = 3


class BusyError(FareindexError):
    """Another process is writing to the workspace."""

    exit_code = 4


def printable(text: str, also: str = "") -> str:
    """A user's text as a message may quote it, with nothing that could steer a terminal."""
    return "".join(letter if letter.isprintable() or letter in also else "?" for letter in text)
