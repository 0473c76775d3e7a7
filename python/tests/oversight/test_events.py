"""Decisions on assessments that are filed directly, so that nothing is built."""

import datetime as dt

import pytest

from fareindex.build.records import read_records
from fareindex.cli.text import journal
from fareindex.oversight import impact
from fareindex.oversight.subjects import Sales
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import Decisions, Subject
from oversight.two_routes import AS_OF


def assessed(desk, name, factor, is_insertion=True, verdict="material", **facts):
    impacts = [
        {"series": "EUEUE", "verdict": verdict, "divisor_factor": factor, "mean_change": factor - 1},
        {"series": "SKWWE", "verdict": "immaterial", "divisor_factor": 1.0005, "mean_change": 0.0005},
    ]
    content = {
        "subject": ["contributor", name],
        "is_insertion": is_insertion,
        "entries_seen": len(store.read(desk.workspace)),
        "through": "2021-04-01",
        "impacts": impacts,
        "after": {"vars": {"divisor_reversion_days": 30, "impact_threshold": 0.001}},
    }
    return store.append(desk.workspace, "assessment", content | facts).number


def applied(desk, name, factor, effective, *options, **facts):
    number = assessed(desk, name, factor, **facts)
    desk.decide("event", "apply", number, "--effective", effective, *options)
    return number + 1


def in_force(desk):
    records = read_records(desk.workspace)
    return records["divisor_changes"].rows, [row[1:] for row in records["withheld_data"].rows]


def test_an_insertion_counts_from_its_date(desk):
    desk.decide("event", "hold", "--contributor", "A")
    assert in_force(desk) == ([], [("A", None, None)])
    applied(desk, "A", 1.25, "2021-04-10")
    assert in_force(desk) == ([("EUEUE", "2021-04-10", 1.25)], [("A", None, "2021-04-09")])
    (notice,) = desk.notices("divisor_change")
    assert all(
        text in notice for text in ("EUEUE: 1.00000000 to 1.25000000", "Oversight committee", "Minute 7")
    )
    assert "a divisor was changed" in desk.publish(AS_OF, exit_code=3)


def test_events_multiply_and_are_reverted_exactly_in_the_reverse_order(desk):
    first = applied(desk, "A", 1.1, "2021-04-10")
    second = applied(desk, "B", 0.7, "2021-04-12", is_insertion=False)
    desk.decide("event", "revert", second, "--effective", "2021-04-15")
    desk.decide("event", "revert", first, "--effective", "2021-04-20")
    divisors, withheld = in_force(desk)
    assert [(day[-2:], divisor) for _, day, divisor in divisors] == [
        ("10", 1.1),
        ("12", 1.1 * 0.7),
        ("15", 1.1),
        ("20", 1.0),
    ]
    assert withheld == [
        ("A", None, "2021-04-09"),
        ("A", "2021-04-20", None),
        ("B", "2021-04-12", "2021-04-14"),
    ]
    assert "has since decided" in desk.decide("event", "revert", first, exit_code=3)


def test_reverting_ends_after_30_days(desk):
    event = applied(desk, "A", 1.1, "2021-04-10")
    assert "up to flight date 2021-05-10" in desk.decide(
        "event", "revert", event, "--effective", "2021-05-11", exit_code=3
    )
    desk.decide("event", "revert", event, "--effective", "2021-05-10")


def test_an_event_still_to_come_can_be_called_off(desk):
    event = applied(desk, "A", 1.1, "2031-04-10")
    desk.decide("event", "revert", event)
    assert in_force(desk) == ([], [])
    desk.decide("event", "revert", event, exit_code=3)
    applied(desk, "A", 1.1, "2021-04-10")


def test_never_backwards(desk):
    desk.publish(AS_OF)
    number = assessed(desk, "A", 1.1)
    output = desk.decide("event", "apply", number, "--effective", "2021-04-08", exit_code=3)
    assert "earliest flight date is 2021-04-09" in output
    desk.decide("event", "apply", number)
    assert in_force(desk)[0] == [("EUEUE", "2021-04-09", 1.1)]
    desk.decide("event", "revert", number + 1, "--effective", "2021-04-08", exit_code=3)


def test_an_assessment_is_applied_once_and_only_while_it_holds(desk):
    overtaken = assessed(desk, "A", 1.1)
    event = applied(desk, "B", 1.2, "2021-04-10")
    for number in (overtaken, event - 1):
        assert "Assess it again" in desk.decide("event", "apply", number, exit_code=3)
    assert "is no assessment" in desk.decide("event", "apply", event, exit_code=2)


@pytest.mark.parametrize(
    ("options", "divisors", "withheld"),
    [
        (["--no-divisor"], [], 1),
        (["--series", "SKWWE"], [("SKWWE", "2021-04-10", 1.0005)], 1),
        (["--already-counted"], [("EUEUE", "2021-04-10", 1.1)], 0),
    ],
)
def test_the_committee_has_discretion(desk, options, divisors, withheld):
    applied(desk, "A", 1.1, "2021-04-10", *options)
    assert (in_force(desk)[0], len(in_force(desk)[1])) == (divisors, withheld)


def test_inserting_data_that_was_already_published_needs_a_choice(desk):
    desk.publish(AS_OF)
    number = assessed(desk, "Agency", 1.1)
    assert "--already-counted" in desk.decide("event", "apply", number, exit_code=3)
    desk.decide("event", "hold", "--contributor", "Agency")
    desk.decide("event", "apply", number)
    assert in_force(desk)[1] == [("Agency", None, "2021-04-08")]


def test_an_inconclusive_test_needs_a_choice(desk):
    number = assessed(desk, "A", 1.1, verdict="inconclusive")
    assert "inconclusive for EUEUE" in desk.decide("event", "apply", number, exit_code=3)


def test_a_hold_can_be_lifted(desk):
    desk.decide("event", "hold", "--country", "es")
    assert "Withheld: country ES, on hold" in desk("status")
    desk.decide("event", "revert", 1)
    assert in_force(desk) == ([], [])


def test_lifting_a_hold_on_data_that_was_last_published_restores_it(desk):
    desk.publish(AS_OF)
    desk.decide("event", "hold", "--contributor", "Agency")
    desk.decide("event", "revert", 2)
    assert in_force(desk) == ([], [])


def test_data_loaded_after_its_hold_is_lifted_cannot_reach_published_days(desk):
    desk.publish(AS_OF)
    desk.decide("event", "hold", "--contributor", "A")
    desk.decide("event", "revert", 2, "--effective", "2021-04-08", exit_code=3)
    desk.decide("event", "revert", 2)
    assert in_force(desk) == ([], [("A", None, "2021-04-08")])


@pytest.fixture
def measures(desk, monkeypatch):
    """Have a revert's own assessment find these figures."""

    def stand_in(factor, **facts):
        def assess(workspace, subject, is_insertion, **_):
            assessed(desk, subject.name, factor, is_insertion, **facts)
            return store.read(workspace)[-1]

        monkeypatch.setattr(impact, "assess", assess)
        monkeypatch.setattr(journal, "evidence", lambda entry: [])

    return stand_in


@pytest.mark.parametrize(("factor", "divisor"), [(0.8, 1.1 * 0.7 * 0.8), (1.0009 / 1.1, 0.7)])
def test_calling_off_an_event_mends_the_one_that_was_measured_after_it(desk, measures, factor, divisor):
    first = applied(desk, "A", 1.1, "2021-04-10")
    applied(desk, "B", 0.7, "2021-04-10", is_insertion=False)
    measures(factor)
    desk.decide("event", "revert", first)
    assert in_force(desk)[0] == [("EUEUE", "2021-04-10", pytest.approx(divisor))]
    assert not Decisions.of(store.read(desk.workspace)).counts(Subject("contributor", "A"))


def test_reverting_tickets_that_replaced_stand_ins_is_measured_again(desk, measures):
    event = applied(desk, "A", 1.1, "2021-04-10", changes_basis=["NANAE"])
    measures(0.8)
    desk.decide("event", "revert", event, "--effective", "2021-04-20")
    assert in_force(desk)[0][-1] == ("EUEUE", "2021-04-20", pytest.approx(0.88))


def test_a_hold_stays_if_its_step_cannot_be_measured(desk, measures):
    desk.decide("event", "hold", "--contributor", "Agency")
    measures(
        1.1,
        impacts=[
            {
                "series": "EUEUE",
                "verdict": "inconclusive",
                "divisor_factor": None,
                "mean_change": 0,
                "days_covered": 0,
            }
        ],
    )
    assert "too few days" in desk.decide("event", "revert", 1, "--effective", AS_OF, exit_code=3)
    assert in_force(desk) == ([], [("Agency", None, None)])


def test_a_factor_that_holds_for_one_date_is_refused_for_another(desk):
    number = assessed(desk, "A", 1.1, is_insertion=False, changes_basis=["NANAE"], holds_for=AS_OF)
    assert "still moving" in desk.decide("event", "apply", number, "--effective", "2021-04-12", exit_code=3)
    desk.decide("event", "apply", number, "--effective", AS_OF)


def test_coverage_needs_every_sale_of_a_flight_date():
    """Daily in January, weekly in March, and sold up to 200 days ahead."""
    day = dt.date.fromisoformat
    dates = [*(dt.date(2021, 1, n) for n in range(1, 32)), *(dt.date(2021, 3, n) for n in range(1, 32, 7))]
    assert Sales(dates, 0, 200).covered(range(3, 31), longest_pause=7) == [
        (day("2021-01-31"), day("2021-02-03")),
        (day("2021-03-31"), day("2021-04-01")),
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["event", "assess", "loss", "--contributor", "Agen'cy"], "Check the spelling"),
        (["event", "assess", "loss", "--country", "FR"], "Check the spelling"),
        (["event", "assess", "loss"], "Give one of"),
        (["event", "assess", "loss", "--carrier", "BA", "--include", "d0"], "no delivery 'd0'"),
        (
            ["event", "assess", "loss", "--carrier", "BA", "--through", "2021-05-01"],
            "end at flight date 2021-04-08",
        ),
        (["event", "hold", "--carrier", "BA", "--by", " ", "--reason", "x"], "cannot be blank"),
        (["compare"], "same vars and seeds"),
        (["compare", "--vars", "{max_flight: 2}"], "no var named"),
    ],
)
def test_bad_requests_record_nothing(desk, arguments, cause):
    assert cause in desk(*arguments, exit_code=2)
    assert store.read(desk.workspace) == []
