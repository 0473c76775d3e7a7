"""The names of carriers and places, for a reader who does not know their codes."""

import re

from fareindex.workspace import Workspace, seeds


class Names:
    def __init__(self, workspace: Workspace | None) -> None:
        # A code that has passed from one airline to another takes the latest name.
        carriers = sorted(seeds.rows("carriers", workspace), key=lambda row: row["valid_from"])
        self.carriers = {row["carrier_code"]: row["carrier_name"] for row in carriers}
        self.places = {row["city_code"]: row["city_name"] for row in seeds.rows("cities", workspace)}
        for row in seeds.rows("airport_names", workspace):
            name = re.sub(r" (International|Airport)\b", "", row["airport_name"])
            self.places[row["airport_code"]] = (
                name if row["city_name"] in name else f"{row['city_name']} {name}"
            )

    def of(self, breakdown: str, code: str) -> str | None:
        """A carrier's name, or the places of a route like LHR-MAD-LHR, each named once."""
        if breakdown == "carrier":
            return self.carriers.get(code)
        if breakdown == "route":
            return " \N{EN DASH} ".join(
                dict.fromkeys(self.places.get(c, c) for c in re.findall(r"\w+", code))
            )
        return None
