models:
  - name: offered_itineraries
    description: >
      One row per offer (§3.1), gathered into its bookings and into the facts that decide whether it counts.
    config:
      materialized: working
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
      - name: is_by_air
        description: '{{ doc("is_by_air") }}'
      - name: unlisted_code
        description: '{{ doc("unlisted_code") }}'
      - name: is_complete
        description: True if it has every required field, and flights numbered 1 to n.
      - name: has_repeats
        description: True if it has more rows than flights.

unit_tests:
  - name: an_offer_needs_every_field_and_flights_1_to_n
    description: >
      One id at two prices is two offers, and a repeated row counts once. The offers with a gap, a blank cabin or no id
      are incomplete.
    model: offered_itineraries
    given:
      - input: ref('offer_rows')
        rows:
          - &first {offer_id: repeated, search_date: 2021-03-01, price: 100, currency: USD, flight_seq: 1,
                    booking_key: 65, origin: LHR, destination: MUC, departure_local: 2021-03-10, cabin: economy}
          - *first
          - {<<: *first, flight_seq: 2, booking_key: 33}
          - {<<: *first, offer_id: two_prices}
          - {<<: *first, offer_id: two_prices, price: 120}
          - {<<: *first, offer_id: gap}
          - {<<: *first, offer_id: gap, flight_seq: 3}
          - {<<: *first, offer_id: blank}
          - {<<: *first, offer_id: blank, flight_seq: 2, cabin: null}
          - {<<: *first, offer_id: null}
    expect:
      format: csv
      rows: |
        offer_id,price,bookings,is_complete,has_repeats
        repeated,100,"[65, 33]",true,true
        two_prices,100,[65],true,false
        two_prices,120,[65],true,false
        gap,100,"[65, 65]",false,false
        blank,100,"[65, 65]",false,false
        ,100,[65],false,false
