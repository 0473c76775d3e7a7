import datetime as dt
import json

import pytest

from fareindex.errors import InputError
from fareindex.intake.table import PassedOverError
from readers.samples import (
    CASES,
    DAY,
    EXPEDIA,
    amadeus_offer,
    duffel_offer,
    exported,
    fareindex,
    kiwi_offer,
    pick,
    read,
    read_case,
)

FLIGHT = (
    "flight_seq",
    "origin",
    "destination",
    "departure_local",
    "cabin",
    "carrier",
    "booking_class",
    "mode",
)


def read_json(value, **options):
    return read(json.dumps(value, indent=1), **{"search_date": DAY, **options})


def kiwi_reply(offer, **seats):
    return {"currency": "EUR", "data": [offer], "search_params": {"seats": seats}}


def test_kiwi_times_are_local_and_the_price_is_shared():
    loaded = read_json(kiwi_reply(kiwi_offer(), passengers=3, adults=3))
    assert pick(loaded, *FLIGHT, "departure_offset_minutes", "price", "currency") == [
        (1, "STN", "CRL", "2021-07-01 10:20:00", "economy", "RK", "G", "air", None, 30, "EUR"),
        (2, "CRL", "ZYR", "2021-07-01 15:00:00", "economy", "FR", None, "rail", None, 30, "EUR"),
    ]


def test_kiwi_uses_the_adult_fare_for_an_unknown_or_mixed_party():
    offer = kiwi_offer(fare={"adults": 40})
    assert read_json([offer], currency="gbp").rows[0]["price"] == 40
    assert read_json(kiwi_reply(offer, passengers=3, adults=2, infants=1)).rows[0]["price"] == 40
    assert "taken as for one" in read_json([kiwi_offer()], currency="GBP").warnings
    with pytest.raises(InputError, match="covers infants"):
        read_json(kiwi_reply(kiwi_offer(), passengers=2, adults=1, infants=1))
    with pytest.raises(InputError, match="covers children"):
        read_json(kiwi_reply(kiwi_offer(), passengers=2, adults=1, children=1))


def test_a_search_date_and_a_currency_are_never_guessed():
    offers = [kiwi_offer(conversion={"GBP": 90, "EUR": 104})]
    with pytest.raises(InputError, match=r"no search date or currency. Give --search-date.*--currency"):
        read_json(offers, search_date=None)
    with pytest.raises(InputError, match="shows its prices in GBP"):
        read_json(offers, currency="EUR")
    with pytest.raises(InputError, match="no search date"):
        read_json(offers, search_date=None, currency="GBP", name="2021-02-03_for_2021-07-01.json")
    loaded = read_json(offers, search_date=None, currency="GBP", name="stn_20210203.json")
    assert loaded.rows[0]["search_date"] == dt.date(2021, 2, 3)


def test_amadeus_takes_the_adults_price_and_fare_details():
    assert pick(read_json({"data": [amadeus_offer()]}), *FLIGHT, "price", "currency") == [
        (1, "LHR", "MAD", "2021-07-01 08:00:00", "economy", "IB", "T", "air", 100.125, "EUR"),
        (2, "MAD", "LHR", "2021-07-02 08:00:00", "business", "BA", "J", "bus", 100.125, "EUR"),
    ]


def test_two_amadeus_searches_do_not_share_offer_ids():
    other = amadeus_offer()
    other["itineraries"].pop()
    assert (
        len({row["offer_id"] for row in read_json([{"data": [amadeus_offer()]}, {"data": [other]}]).rows})
        == 2
    )


def test_duffel_has_its_own_search_date():
    loaded = read_json({"data": {"offers": [duffel_offer()]}})
    assert pick(loaded, "search_date", "carrier", "price") == [(dt.date(2022, 2, 25), "YX", 150.5)]
    assert not loaded.warnings
    assert "sandbox" in read_json(duffel_offer(live_mode=False)).warnings
    with pytest.raises(InputError, match="covers children"):
        read_json(duffel_offer(passengers=[{"type": "adult"}, {"age": 9}]))


def test_any_envelope_gives_the_same_offers():
    offer = amadeus_offer()
    query = {"origin": "LHR", "destination": "MAD", "cabin": "Y", "currency": "EUR"}
    own = {"searched_at": "2021-03-01T23:30:00-05:00", "query": query, "reply": {"results": {"best": offer}}}
    expected = read_json([offer]).rows
    assert read_json(offer).rows == expected
    assert read_json(own, search_date=None).rows == expected
    assert read(f'{json.dumps(own)}\n\n{{"data": []}}\n').rows == expected


def test_a_damaged_line_or_offer_is_set_aside():
    lines = [json.dumps(duffel_offer(id=f"off_{n}")) for n in range(3)]
    text = "\n".join(
        [lines[0][:50], lines[1], lines[2].replace("departing_at", "x"), '{"note": ["no reply"]}']
    )
    loaded = read(text, max_bad_percent=90)
    assert pick(loaded, "offer_id") == [("off_1",)]
    assert [(line, reason[:20]) for line, reason, _ in loaded.rejected] == [
        (1, "is not valid JSON (U"),
        (3, "the offer lacks 'dep"),
        (4, "holds no offer that "),
    ]


def test_a_search_that_found_nothing_is_an_empty_delivery():
    assert "no rows" in read_json({"meta": {"count": 0}, "data": []}).warnings


def test_a_duffel_request_whose_offers_come_later_is_an_empty_delivery():
    assert read_case("duffel-request-without-offers").rows == []


def test_amadeus_fees_are_part_of_the_price():
    assert pick(read_case("amadeus-fees"), "price") == [(112,)]


@pytest.mark.parametrize(
    ("price", "adult"),
    [
        ({"grandTotal": "180.00"}, 110),
        ({"fees": [{"amount": "20.00"}, {"amount": "0.00"}]}, 110),
        ({"grandTotal": "160.00", "fees": [{"amount": "20.00"}]}, 100),
        (
            {"grandTotal": "220.00", "fees": [{"amount": "20.00"}], "additionalServices": [{"amount": "40"}]},
            110,
        ),
    ],
)
def test_a_party_shares_its_fees_and_bags_are_no_fee(price, adult):
    offer = amadeus_offer("100.00") | {"price": {"total": "160.00"} | price}
    assert read_json([offer]).rows[0]["price"] == adult


@pytest.mark.parametrize(
    ("case", "why"),
    [("amadeus-resident-fare", "SPANISH_CANARY_RESIDENT"), ("duffel-private-fare", "corporate")],
)
def test_a_private_fare_is_left_out_and_named(case, why):
    loaded = read_case(case)
    assert loaded.rows == []
    assert why in loaded.warnings


@pytest.mark.parametrize(
    ("public", "changes"),
    [
        (amadeus_offer(), {"pricingOptions": {"fareType": ["CORPORATE"]}}),
        (duffel_offer(), {"id": "off_2", "passengers": [{"type": "adult", "fare_type": "student"}]}),
        (duffel_offer(), {"id": "off_2", "intended_services": [{"id": "ase_1", "quantity": 1}]}),
    ],
)
def test_the_public_fares_beside_private_ones_load(public, changes):
    loaded = read_json([public | changes, public, public | changes])
    assert loaded.rows == read_json([public]).rows
    assert "left out: 2 with" in loaded.warnings


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        ("duffel-child-fare-type", "covers children"),
        ("duffel-order", "Duffel order"),
        ("kiwi-multi-city", "multi-city"),
    ],
)
def test_what_is_no_adults_offer_is_refused(case, cause):
    with pytest.raises(InputError, match=cause):
        read_case(case)


def test_an_amadeus_order_is_refused():
    with pytest.raises(InputError, match="Amadeus order"):
        read_json({"data": {"type": "flight-order", "flightOffers": [amadeus_offer()]}})


def test_an_error_reply_is_quoted_and_its_folder_loads(tmp_path):
    for command in (["check"], ["load", "-w", tmp_path]):
        result = fareindex(*command, CASES / "amadeus-error-reply")
        assert result.exit_code == 0
        assert (
            'bad_2026-03-02.json: skipped: it is a saved error reply: "429, 38194, Slow down"'
            in result.output
        )
    assert exported(tmp_path, "offers").count("LHR,MAD") == 1


@pytest.mark.parametrize(
    ("reply", "said"),
    [
        (
            '{"errors": [{"title": "Expired", "message": "Too late"}], "meta": {"status": 422}}',
            "Expired, Too late",
        ),
        ('{"error_code": 403, "message": "No key"}', "403, No key"),
        ('{"status": "Bad Request", "error": "No fly_from", "data": []}', "Bad Request, No fly_from"),
        ('{"message": [{"param": "fly_to", "errors": ["Unknown"]}]}', "fly_to, Unknown"),
        ('{"fault": {"faultstring": "Bad\\n\\u001btoken"}}', "Bad ?token"),
        (
            '{"query": {"origin": "LHR", "destination": "MAD", "cabin": "Y", "currency": "EUR"},'
            ' "reply": {"error": "invalid_client"}}',
            "invalid_client",
        ),
        ("<html><head><title>502 Bad Gateway</title></head></html>", "502 Bad Gateway"),
    ],
)
def test_each_vendors_error_is_recognised(reply, said):
    with pytest.raises(PassedOverError) as error:
        read(reply)
    assert error.value.why == f'it is a saved error reply: "{said}"'


def test_error_lines_are_no_bad_rows():
    error = '{"errors": ["rate limit"]}'
    loaded = read("\n".join([error, json.dumps(duffel_offer()), error]))
    assert (len(loaded.rows), loaded.rejected) == (1, [])
    assert '(2, first at line 1): "rate limit"' in loaded.warnings


def test_expedia_fares_become_flights():
    assert pick(read(EXPEDIA), *FLIGHT, "price", "currency") == [
        (1, "LGA", "ORD", "2022-04-18 13:35:00", "economy", "UA", None, "air", 248.6, "USD"),
        (2, "ORD", "MKE", "2022-04-18 18:35:00", "premium_economy", "AA", None, "bus", 248.6, "USD"),
    ]
    with pytest.raises(InputError, match="line 2: its segments columns list different numbers"):
        read(EXPEDIA.replace("ORD||MKE", "ORD"))


@pytest.mark.parametrize(
    ("name", "rows", "first"),
    [
        ("amadeus_adult_and_child", 8, ("GIG", "2020-08-01 21:50:00", 2178.55, "USD")),
        ("amadeus_round_trips", 40, ("AUS", "2021-05-01 16:00:00", 186.41, "USD")),
        ("amadeus_three_adults", 19, ("RDU", "2026-01-29 13:26:00", 33.99, "USD")),
        ("duffel_live", 36, ("ATL", "2025-10-06 11:54:00", 171.98, "USD")),
        ("duffel_sandbox", 111, ("JFK", "2022-03-04 20:46:00", 228.6, "USD")),
        ("kiwi_bare_list", 3, ("BHX", "2023-03-07 20:45:00", 52, "GBP")),
        ("kiwi_legacy", 376, ("PRG", "2020-08-12 20:40:00", 27, "EUR")),
        ("kiwi_tequila", 4, ("STN", "2021-11-18 10:20:00", 236, "GBP")),
    ],
)
def test_real_replies(shared, name, rows, first):
    loaded = read(shared / "real" / "api" / f"{name}.json", search_date=DAY, currency="GBP")
    assert (len(loaded.rows), loaded.rejected) == (rows, [])
    assert pick(loaded, "origin", "departure_local", "price", "currency")[0] == first
