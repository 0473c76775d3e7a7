"""Invented files in the shapes that fare collectors keep. Each was once refused or misread."""

from pathlib import Path

import pytest

from fareindex.errors import InputError
from readers.samples import flights, pick, read, write
from support import cli

CASES = Path(__file__).with_name("fare_cases")


def case(name, **options):
    folder = CASES / name
    mapping = folder / "mapping.yml"
    (file,) = (path for path in folder.iterdir() if path != mapping)
    return read(file, mapping=mapping.read_text() if mapping.exists() else None, **options)


@pytest.mark.parametrize(
    ("name", "trips"),
    [
        (
            "agency-route-report",
            ["210.4 GBP: LHR-FCO 03-15 turn, FCO-LHR 03-19", "590 GBP: MAN-FRA 03-22, FRA-SIN 03-22"],
        ),
        ("return-fare-as-one-way", ["400 USD: JFK-LAX 05-15 08:00 turn, LAX-JFK 05-22 09:00"]),
        ("route-string-ignored", ["600 USD: LHR-DOH 06-24 08:00, DOH-BKK 06-24"]),
        ("ryanair-fare-finder", ["37.4 EUR: BGY-OPO 03-15 09:25"]),
        ("serpapi-google-flights", ["231 USD: BOS-ORD 03-15 07:00, ORD-SEA 03-15 10:10"]),
        (
            "shared-offer-id",
            [*(f"30 EUR: STN-DUB 03-{day} 07:00" for day in (11, 12, 13)), "90 EUR: STN-DUB 03-13 19:00"],
        ),
        (
            "trip-rows-no-id",
            ["41.5 GBP: LTN-KRK 03-15 06:30", "41.5 GBP: LTN-KRK 03-15 18:05", "28 GBP: KRK-LTN 03-19 10:20"],
        ),
        ("trip-rows-no-time", ["88 EUR: VIE-LIS 03-15 12:00", "61 EUR: VIE-ATH 03-16 12:00"]),
    ],
)
def test_each_trip_has_its_own_flights_and_price(name, trips):
    assert flights(case(name)) == trips


def test_replies_give_their_search_date_and_carrier():
    for name, carrier in (("ryanair-fare-finder", "FR"), ("serpapi-google-flights", "UA")):
        day, *facts = pick(case(name), "search_date", "carrier", "cabin")[0]
        assert (str(day), *facts) == ("2024-03-01", carrier, "economy")


def test_a_sign_gives_the_currency_and_must_agree_with_the_option():
    assert pick(case("currency-sign-ignored"), "price", "currency") == [
        (60, "GBP"),
        (60, "EUR"),
        (6000, "INR"),
    ]
    loaded = case("currency-sign-ignored", currency="GBP", max_bad_percent=100)
    assert [reason for _, reason, _ in loaded.rejected] == [
        f"price '{price}' does not agree with the currency GBP" for price in ("€60.00", "₹6000.00")
    ]


def test_codes_and_signs_beside_a_currency_column():
    assert pick(case("price-with-currency-code"), "price", "currency") == [
        (1710, "SAR"),
        (5120, "INR"),
        (5120, "INR"),
        (244, "CAD"),
        (139.99, "PLN"),
    ]


def test_a_ticket_priced_by_coupon_is_a_bad_record():
    with pytest.raises(InputError, match="line 2: its record gives different prices"):
        case("ticket-price-per-coupon")


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("city-code-offers", "City codes stand for the middle of their airports: LON, NYC."),
        ("offer-price-on-first-row", "will not count. An offer needs both on every row."),
        ("offers-vanish-unexplained", "no single code for a place: DELHI."),
        ("offers-vanish-unexplained", "Mumbai = BOM"),
        ("trip-rows-no-time", "economy is assumed"),
        ("trip-rows-no-time", "Flights with no time of day are untimed"),
    ],
)
def test_check_says_what_it_assumes(name, said):
    assert said in cli("check", CASES / name).output


def test_a_time_from_the_mapping_is_said():
    folder = CASES / "trip-rows-no-time"
    assert "every flight the time 12:00" in cli("check", folder, "--mapping", folder / "mapping.yml").output


def test_a_refusal_judges_fares_as_offers():
    output = cli("check", CASES / "wrong-kind-in-refusal/fares.csv", exit_code=2).output
    assert "fares.csv: as offers, it lacks the columns origin, destination." in output


def test_the_mapping_that_check_prints_loads_the_file_once_it_is_completed(tmp_path):
    text = "Preis;Zurück;Nach;Hin: Tag;Gesucht\n512,30 €;22.03.2024;JFK;15.03.2024;01.03.2024\n"
    output = cli("check", write(tmp_path / "fares.csv", text), exit_code=2).output
    assert "# It still needs origin." in output
    loaded = read(
        text, mapping=output[output.index("kind:") : output.index("Error:")] + "constants: {origin: FRA}"
    )
    assert flights(loaded) == ["512.3 EUR: FRA-JFK 03-15 turn, JFK-FRA 03-22"]
    assert loaded.result.first_date == "2024-03-01"
