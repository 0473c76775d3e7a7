"""An answer as JSON, for programs."""

import json
from decimal import Decimal
from typing import Any


def dumps(answer: dict[str, Any]) -> str:
    """Decimals become numbers, and dates and paths text."""
    return json.dumps(
        answer,
        indent=2,
        allow_nan=False,
        default=lambda each: (float if isinstance(each, Decimal) else str)(each),
    )
