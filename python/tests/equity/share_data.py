"""Writing small share files, and reading results back."""

from fareindex.synthetic.stocks import trading_days
from support import cli

ACTIONS = "ex_date,ticker,action,ratio,amount,other_ticker"


def write(folder, **files):
    """One CSV file for each keyword, from its lines."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, lines in files.items():
        (folder / f"{name}.csv").write_text("\n".join(lines) + "\n")
    return folder


def prices(first, last, **steps):
    """Closes that stay put between steps. Each ticker maps a date to its close from then on, or to None."""
    lines = ["date,ticker,close"]
    for ticker, closes in steps.items():
        for day in trading_days(first, last).strftime("%Y-%m-%d"):
            if close := closes.get(max((date for date in closes if date <= day), default=None)):
                lines.append(f"{day},{ticker},{close}")
    return lines


def members(**lists):
    """Constituents, from keywords such as on_1998_04_17="A B"."""
    rows = [f"{key[3:].replace('_', '-')},{ticker}" for key, text in lists.items() for ticker in text.split()]
    return ["reference_date,ticker", *rows]


def xal(folder, workspace, *options, exit_code=0):
    return cli("xal", folder, "--workspace", workspace, *options, exit_code=exit_code)


def rows(results, query):
    """The query's rows, with dates and times as text."""
    found = results.connect().sql(query).fetchall()
    return [tuple(str(value) if hasattr(value, "year") else value for value in row) for row in found]


def levels(results):
    return dict(rows(results, "select date, level from xal_levels order by date"))
