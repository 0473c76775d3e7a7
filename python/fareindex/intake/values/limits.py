"""Limits on input. Each is well above what real files need, and a file past one is refused at once."""

MIB = 2**20

LINE_BYTES = MIB
COLUMNS = 2_000
TITLE_ROWS = 50  # above the header
DOCUMENT_BYTES = 256 * MIB  # one JSON document, one line of JSON Lines, or an XML file
NESTING = 100
# A compressed file may grow to this many times its size, or to EXPANSION_FLOOR if that is more.
EXPANSION = 200
EXPANSION_FLOOR = 64 * MIB
FIRST_YEAR, LAST_YEAR = 1970, 2099
