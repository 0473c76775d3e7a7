"""Decisions on assessments that are filed directly, so that nothing is built."""

import pytest

from fareindex.build.records import read_records
from fareindex.workspace.ledger import store
from oversight.two_routes import AS_OF


def assessed(desk, name, factor, is_insertion=True, verdict="material"):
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
        "after": {"vars": {"divisor_reversion_days": 30}},
    }
    return store.append(desk.workspace, "assessment", content).number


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


def test_events_multiply_and_each_can_be_reverted(desk):
    first = applied(desk, "A", 1.1, "2021-04-10")
    second = applied(desk, "B", 0.7, "2021-04-12", is_insertion=False)
    desk.decide("event", "revert", first, "--effective", "2021-04-15")
    desk.decide("event", "revert", second, "--effective", "2021-04-20")
    divisors, withheld = in_force(desk)
    assert [(day[-2:], divisor) for _, day, divisor in divisors] == [
        ("10", 1.1),
        ("12", 1.1 * 0.7),
        ("15", 0.7),
        ("20", 1.0),
    ]
    assert withheld == [
        ("A", None, "2021-04-09"),
        ("A", "2021-04-15", None),
        ("B", "2021-04-12", "2021-04-19"),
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
