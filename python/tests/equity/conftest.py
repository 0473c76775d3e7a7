from types import SimpleNamespace

import pytest

from equity.share_data import ACTIONS, members, prices, write, xal
from fareindex.workspace import Workspace, results
from support import copy_of


@pytest.fixture(scope="session")
def paper(tmp_path_factory):
    """A market to follow on paper. Four members start at 10,000 USD each, with a divisor of 400."""
    root = tmp_path_factory.mktemp("paper")
    folder = write(
        root / "input",
        prices=[
            *prices(
                "1998-04-14",
                "1999-01-12",
                A={"1998-04-14": 10, "1998-04-20": 5, "1998-04-21": 6},
                B={"1998-04-14": 20, "1998-04-22": None, "1998-04-28": 10},
                C={"1998-04-14": 50, "1998-06-01": None},
                CC={"1998-06-01": 50},
                D={"1998-04-14": 100, "1998-06-10": None},
                ADJUSTED={"1998-04-14": 30},
                UNLISTED={"1998-04-14": 30, "1998-08-03": 20},
            ),
            "1998-07-03,A,99",
        ],
        constituents=members(on_1998_04_17="A B C D", on_1998_07_17="A B", on_1999_01_15="A CC"),
        actions=[
            ACTIONS,
            "1998-04-20,A,split,2,,",
            "1998-04-24,B,split,2,,",
            "1998-05-01,C,dividend,,5,",
            "1998-06-01,C,rename,,,CC",
            "1998-06-10,D,removal,,16,",
            "1998-08-03,ADJUSTED,split,2,,",
            "1998-09-01,D,replacement,,,ADJUSTED",
            "1998-09-01,TYPO,split,2,,",
        ],
        trades=[
            "time,ticker,price,is_cancelled",
            "1998-04-20 09:30:20,A,5.5,",
            "1998-04-20T14:00:00Z,B,22,",
            "1998-04-20 11:00:00,B,2,true",
            "1998-04-20 16:30:00,B,2,",
            "1998-11-27 12:00:00,A,9,",
            "1998-11-27 13:30:00,A,1,",
            "1999-01-13 09:31:00,A,9,",
            "1999-01-14 09:31:00,A,9,",
        ],
    )
    outcome = xal(folder, root / "workspace", "--base-date", "1998-04-17", "--base-level", "100")
    workspace = Workspace.open(root / "workspace")
    built = results.require(workspace, "equity")
    return SimpleNamespace(folder=folder, workspace=workspace, results=built, output=outcome.stdout)


@pytest.fixture
def workspace_copy(paper, tmp_path):
    return copy_of(paper.workspace, tmp_path / "workspace")
