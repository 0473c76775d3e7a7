"""Splitting a JSON or JSON Lines file into its documents, within the limits."""

import itertools
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from fareindex.intake.table import Source
from fareindex.intake.values import limits
from fareindex.intake.values.numbers import number_text

DECODER = json.JSONDecoder(parse_float=Decimal, parse_constant=Decimal)
SPACE = re.compile(r"[\s\ufeff]*")


@dataclass(frozen=True)
class Unreadable:
    """Stands for a line that is not JSON, or a list's item that is not like the others."""

    reason: str


def is_json_lines(source: Source, file: Path) -> bool:
    """Whether it has several lines, and one of the first two is a document in itself."""
    lines = [text for _, text in itertools.islice(_lines(source, file), 2)]
    if len(lines) < 2:
        return False
    whole = [not isinstance(_parse_line(source, text), Unreadable) for text in lines]
    return whole[0] or (whole[1] and lines[0].startswith('{"') and not lines[0].endswith(("[", ",", ":")))


def by_line(source: Source, file: Path) -> Iterator[tuple[int, Any]]:
    for number, text in _lines(source, file):
        yield number, _parse_line(source, text)


def whole(source: Source, file: Path) -> list[Any]:
    """The file's one document, or several that were written one after another."""
    if file.stat().st_size > limits.DOCUMENT_BYTES:
        raise _too_large(source)
    text, documents, position = file.read_text(encoding="utf-8-sig"), [], 0
    try:
        while (space := SPACE.match(text, position)) and space.end() < len(text):
            document, position = DECODER.raw_decode(text, space.end())
            documents.append(document)
    except (ValueError, ArithmeticError) as error:
        hint = " It is not Unicode: try --encoding." if "encoding" in source.used else ""
        raise source.error(f"the JSON is damaged or cut short ({error}).{hint}") from None
    except RecursionError:
        raise too_deep(source) from None
    return documents


def cell_text(value: Any) -> str | None:
    if isinstance(value, list):  # the airports of a route, or the flights of an Expedia fare
        return valid_text("||".join("" if part is None else str(part) for part in value))
    if isinstance(value, Decimal):
        return number_text(value)
    return None if value is None else valid_text(str(value))


def valid_text(text: str) -> str:
    """JSON can spell half of a character, which UTF-8 cannot."""
    return text if text.isascii() else text.encode(errors="replace").decode()


def too_deep(source: Source) -> Exception:
    return source.error(f"its JSON is nested deeper than the limit of {limits.NESTING} levels.")


def _too_large(source: Source) -> Exception:
    return source.error(
        f"a JSON document may be {limits.DOCUMENT_BYTES // limits.MIB} MiB at most. "
        "Save it as JSON Lines, with one reply or offer a line."
    )


def _lines(source: Source, file: Path) -> Iterator[tuple[int, str]]:
    with file.open(encoding="utf-8-sig") as stream:
        for number, line in enumerate(iter(lambda: stream.readline(limits.DOCUMENT_BYTES + 1), ""), 1):
            if len(line) > limits.DOCUMENT_BYTES:
                raise _too_large(source)
            if text := line.strip().removeprefix("\ufeff"):
                yield number, text


def _parse_line(source: Source, text: str) -> Any:
    try:
        return DECODER.decode(text)
    except (ValueError, ArithmeticError) as error:
        return Unreadable(f"is not valid JSON ({getattr(error, 'msg', 'a number is out of range')})")
    except RecursionError:
        raise too_deep(source) from None
