"""The domestic fares sold in Brazil, as its regulator ANAC publishes them. The header's wording varies."""

import re

from fareindex.intake.table import Source, Table, trimmed

# A word that each column's header holds: "MES", "Mês de Referência" or "nr_mes_referencia".
WORDS = ("ano", "m[eê]s", "empresa", "origem", "destino", "tarifa", "assentos")
HEADERS = [re.compile(rf"(?<![^\W_]){word}(?![^\W_])", re.IGNORECASE) for word in WORDS]


def is_header(cell: str) -> bool:
    return any(header.search(cell) for header in HEADERS)


def recognises(table: Table) -> bool:
    """A further column could change what a fare means, as a way back or a currency does."""
    own = (header for place, header in enumerate(table.headers) if place not in table.outer)
    named = [header for header in own if header and not header.startswith("Unnamed")]
    return len(set(_cells(table))) == len(_cells(table)) == len(named) == len(WORDS)


def read(source: Source, table: Table) -> Table:
    year, month, *others = _cells(table)
    cells = dict(zip(("carrier", "origin", "destination", "price", "passengers"), others, strict=True))
    cells["month"] = f"{year} || if(strlen({month}) = 1, '-0', '-') || {month} || '-01'"
    cells |= {"currency": "'BRL'", "domestic_in": "'BR'"}
    return table.reshaped(f"ANAC's fares ({table.format})", "sales", cells)


def _cells(table: Table) -> list[str]:
    return [trimmed(f"c{n}") for word in HEADERS for n, name in enumerate(table.headers) if word.search(name)]
