"""The manual's synthetic year in ANAC's layout, and a few Portuguese sales in the contract's columns."""

from fareindex.workspace.seeds import PROJECT
from support import cli

MARKETS = {
    "BRAZIL": "--side-a BR --currency BRL --name <b>Brazil</b>",
    "SHUTTLE": "--side-a SAO --side-b RIO --one-direction --carriers G3",
    "PORTUGAL": "--side-a PT --currency EUR",
}
PLAIN = """month,carrier,origin,destination,price,currency,passengers
2024-01-15,TP,LIS,OPO,50,EUR,3
2024-02-01,TAP,LPPT,LPPR,60,EUR,2
2024-03-01,TP,LIS,FAO,70,EUR,1
2024-03-01,TP,LIS,FAO,70,XAF,1
2024-03-01,TP,LIS,ZZZZ,70,EUR,1
2024-03-01,TP,LIS,MAD,70,EUR,1
"""


def build(folder):
    (folder / "plain.csv").write_text(PLAIN)
    home = ("--workspace", folder / "workspace")
    for code, options in MARKETS.items():
        cli("market", "add", code, *options.split(), *home)
    result = cli("run", PROJECT / "examples/synthetic/anac.csv", folder / "plain.csv", *home)
    (folder / "output.txt").write_text(result.output)
