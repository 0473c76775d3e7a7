models:
  - name: offered_packages
    description: >
      One row per package of each usable offer (§3.2), and selection that takes it. A package is the whole itinerary,
      or a priced smaller subset. It counts if its flights are all by air and in one cabin, and its USD price is above
      zero.
    config:
      materialized: working
    columns:
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: selection
        description: '{{ doc("selection") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: package_usd
        description: '{{ doc("package_usd") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: is_whole
        description: True for the whole itinerary, false for a subset.

unit_tests:
  - name: each_priced_smaller_subset_is_a_package
    description: >
      Flights 1 and 3 of `mixed` sell for 40 EUR x 1.25 = 50 USD, although its business flight keeps the whole offer
      out. A subset that is the whole offer, has no price, or has two prices adds nothing to the whole offer's 125 USD.
    model: offered_packages
    given:
      - input: ref('screened_offers')
        rows:
          - &offer {offer_id: all, search_date: 2021-03-01, contributor: A, price: 100, currency: EUR, flights: 2,
                    bookings: "[33, 65]", cabin: economy, carrier: BA, is_usable: true, usd_per_unit: 1.25,
                    price_usd: 125}
          - {<<: *offer, offer_id: mixed, flights: 3, exclusion: not_economy}
          - {<<: *offer, offer_id: unclear, flights: 3, bookings: "[33, 65, 97]"}
      - input: ref('offer_rows')
        rows:
          - &flight {offer_id: mixed, search_date: 2021-03-01, contributor: A, price: 100, currency: EUR, mode: air,
                     cabin: economy, flight_seq: 1, booking_key: 33, package_id: p, package_price: 40}
          - {<<: *flight, flight_seq: 2, booking_key: 65, cabin: business, package_id: q}
          - {<<: *flight, flight_seq: 3, booking_key: 97}
          - {<<: *flight, offer_id: all}
          - {<<: *flight, offer_id: all, flight_seq: 2, booking_key: 65}
          - {<<: *flight, offer_id: unclear}
          - {<<: *flight, offer_id: unclear, flight_seq: 2, booking_key: 65, package_price: 41}
          - {<<: *flight, offer_id: unclear, flight_seq: 3, booking_key: 97, package_id: q, package_price: null}
      - input: ref('selections')
        rows: [&economy {search_date: 2021-03-01, selection: economy, cabin: economy, carriers: "", era_start: 1900-01-01}]
      - {input: ref('withheld_offers'), rows: []}
    expect:
      format: csv
      rows: |
        bookings,is_whole,package_usd
        "[33, 97]",false,50
        "[33, 65]",true,125
        "[33, 65, 97]",true,125

  - name: a_selection_takes_its_own_carriers_and_its_own_era
    description: The Lufthansa offer, at 200, is in no market of BA or IB, and is withheld from 10 March.
    model: offered_packages
    given:
      - input: ref('screened_offers')
        rows: [*offer, {<<: *offer, offer_id: other, carrier: LH, price_usd: 200}]
      - {input: ref('offer_rows'), rows: []}
      - input: ref('selections')
        rows:
          - *economy
          - {<<: *economy, era_start: 2021-03-10}
          - {<<: *economy, selection: economy IB BA, carriers: IB BA}
      - input: ref('withheld_offers')
        rows:
          - {offer_id: other, search_date: 2021-03-01, contributor: A, price: 100, currency: EUR, era_start: 2021-03-10}
    expect:
      format: csv
      rows: |
        selection,era_start,package_usd
        economy,1900-01-01,125
        economy,1900-01-01,200
        economy,2021-03-10,125
        economy IB BA,1900-01-01,125
