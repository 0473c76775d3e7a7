import re

import pytest

from analysis.movers import AS_OF, GAP, LEAD, MARKUP, STEP
from fareindex import open_workspace
from fareindex.explain.layout import shown
from fareindex.explain.wording import EXCLUSIONS, VERDICTS
from support import cli, copy_of


def explain(workspace, *arguments, exit_code=0):
    """The output, with each run of spaces as one."""
    output = cli("explain", *arguments, "--workspace", workspace.root, exit_code=exit_code).output
    return re.sub(" +", " ", output)


def test_a_tickets_story_runs_from_its_records_to_its_weight(movers_workspace, market):
    story = explain(movers_workspace, "LHRMAD-10-0")
    tickets = market.table("ticket_outcomes", series="EUEUE", flight_date=STEP)
    km = tickets.set_index("ticket_id").km["LHRMAD-10-0"]
    for line in (
        f"won sale settlement {MARKUP} 2021-02-28 120.00 EUR",
        "\n sale direct Air 2021-02-28 119.00 EUR",
        "1 LHR MAD 2021-03-10 12:00:00 BA economy Y",
        f"Eligible for EUEUE on flight date 2021-03-10: 1 flight(s), {km:,.0f} km, lead time 10 days",
        "1 exact 150.00 median of 1 offer(s)",
        "1 EUR = 1.25 USD, the ECB rate of 2021-02-28",
        "Verdict agrees: retained",
        f"EUEUE {km / tickets.km.sum():.4%} {150 / tickets.km.sum():.4g}",
    ):
        assert line in story


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (
            ["unlisted"],
            "Excluded as unknown_carrier: a carrier is not in the list (§6.1.4).\n The code is 0Q.",
        ),
        (["unflown"], f"as-of date, {AS_OF}.\n\nTicket unflown, issued 2021-03-10"),
        (["--series", "eunae", "--date", STEP], "/ divisor 1.25 (§5.3)"),
        (["--series", "EUNAE", "--date", STEP], "all -20.00% +0.00% +0.00% +0.00% -20.00%"),
        (
            ["--series", "EUEUE", "--index-date", "2021-03-11"],
            "in 5\n excluded 1\n unknown_carrier 1\n eligible 4",
        ),
        (["--series", "SKWWE", "--date", STEP], "excluded 1\n unknown_carrier 1\n eligible 21"),
        (["--series", "ASNAE", "--date", STEP], "\n 2 1,800.00 "),
        (["--series", "ASEUE", "--date", GAP[0]], "Status carried_forward: nothing was priced"),
        (["--series", "EUEUE", "--flight-date", STEP], "judged against 0 times the ticket counts of §4.6"),
        (["--series", "ASEUE", "--from", GAP[1]], "all +10.00% +10.00% +0.00% +0.00% +0.00%"),
        (["--series", "ASEUE"], "offers standing in 1"),
    ],
)
def test_what_it_says(movers_workspace, arguments, expected):
    assert expected in explain(movers_workspace, *arguments)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["' or ''='"], "There is no ticket"),
        (["unlisted", "--issue-date", STEP], f"issued only on {STEP - LEAD}"),
        (["--series", "EUROPE"], "Series that have: ASASE, ASEUE"),
        (["--series", "EUEUE", "--date", AS_OF], "runs from 2021-03-01 to 2021-03-18"),
        ([], "Give either a TICKET_ID or --series"),
        (["unlisted", "--date", STEP], "the other dates with --series"),
        (["--series", "EUEUE", "--from", STEP, "--to", STEP], "from an earlier date to a later one"),
        (["--series", "EUEUE", "--from", "2021-02-01"], "no value for flight date 2021-02-01"),
        (["--series", "EUEUE", "--month", "2021-03"], "no value for flight dates 2021-02-01 to 2021-02-28"),
        (["--series", "EUEUE", "--month", "March"], "is not a month like"),
        (["--series", "EUEUE", "--month", "2021-03", "--flight-date", STEP], "Give only one of"),
    ],
)
def test_what_it_refuses(movers_workspace, arguments, expected):
    assert expected in explain(movers_workspace, *arguments, exit_code=2)


def test_a_published_value_comes_first(movers_workspace, market, tmp_path):
    workspace = copy_of(movers_workspace, tmp_path / "workspace")
    assert "It has not been published." in explain(workspace, "--series", "EUEUE")
    cli("publish", "--workspace", workspace.root, "--date", AS_OF, "--force")
    daily = market.table("index_values", series="EUEUE").daily.iloc[-1]
    assert f"published {AS_OF}, version 1 {daily:.5f}" in explain(workspace, "--series", "EUEUE")


def test_every_outcome_has_a_story(conformance_workspace):
    workspace = open_workspace(conformance_workspace.root)
    tickets = workspace.table("ticket_outcomes").dropna(subset=["ticket_id"])
    tickets["outcome"] = tickets.exclusion.fillna(tickets.verdict)
    tickets["is_priced"] = tickets.price_usd.notna()
    examples = tickets.dropna(subset=["outcome"]).drop_duplicates(["outcome", "is_priced"])
    assert set(examples.outcome) == {*EXCLUSIONS, *VERDICTS} - {"withheld"}
    for ticket in examples.itertuples():
        story = workspace.explain_ticket(ticket.ticket_id)
        assert f" {ticket.outcome}: " in story
        assert not ticket.is_priced or f"price, {ticket.price_usd:,.2f} USD." in story


def test_a_name_cannot_steer_the_terminal():
    assert shown("Zürich\x1b[2J\n") == r"Zürich\x1b[2J\n"
