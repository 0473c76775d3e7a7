models:
  - name: screened_offers
    description: >
      One row per offer, with its price in USD, and the first reason why its whole itinerary enters no median (§3.2).
    config:
      materialized: working_view
    columns:
      - name: offer_id
        description: '{{ doc("offer_id") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: unlisted_code
        description: '{{ doc("unlisted_code") }}'
      - name: is_usable
        description: True if it is complete, and no other row of its id spoils it.
      - name: usd_per_unit
        description: '{{ doc("usd_per_unit") }}'
      - name: price_usd
        description: '{{ doc("price_usd") }}'
      - name: exclusion
        description: The first reason why the whole itinerary enters no median, if there is one.

unit_tests:
  - name: each_reason_applies_before_the_next
    description: Each offer adds one fault to those of the offer above it. 100 EUR x 1.25 = 125 USD.
    model: screened_offers
    given:
      - input: ref('offered_itineraries')
        rows:
          - &a {offer_id: a, search_date: 2021-03-01, contributor: A, price: 100, currency: EUR, flights: 2,
                cabin: economy, is_by_air: true, is_complete: true}
          - &b {<<: *a, offer_id: b, price: 0}
          - &c {<<: *b, offer_id: c, currency: XAF}
          - &d {<<: *c, offer_id: d, cabin: first}
          - &e {<<: *d, offer_id: e, unlisted_code: QQQ}
          - &f {<<: *e, offer_id: f, is_by_air: false}
          - &g {<<: *f, offer_id: g, flights: 7}
          - {<<: *g, offer_id: h}
          - {<<: *g, offer_id: i, is_complete: false}
      - input: ref('unusable_offers')
        rows: [{offer_id: h, search_date: 2021-03-01, contributor: A, price: 0, currency: XAF}]
      - input: ref('withheld_offers')
        rows: [{offer_id: i, search_date: 2021-03-01, contributor: A, price: 0, currency: XAF, is_always_withheld: true}]
      - input: ref('selections')
        rows: [{search_date: 2021-03-01, selection: economy, cabin: economy, era_start: 1900-01-01, era_end: 9999-12-31}]
      - {input: ref('fx_rates'), rows: [{date: 2021-03-01, currency: EUR, usd_per_unit: 1.25}]}
    expect:
      format: csv
      rows: |
        offer_id,exclusion,price_usd
        a,,125
        b,no_price,0
        c,no_rate,
        d,not_economy,
        e,unknown_airport,
        f,not_air,
        g,too_many_flights,
        h,incomplete,
        i,withheld,
