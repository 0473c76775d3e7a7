models:
  - name: matched_itineraries
    description: >
      One row per due itinerary, with its offered price if it was matched (§3.2), and whether that agrees with its
      transacted price (§5.1).
    config:
      materialized: incremental
      partition_by: flight_date
      meta:
        redone_for: touched_days
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: is_eligible
        description: '{{ doc("is_eligible") }}'
      - name: series
        description: '{{ doc("series") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: transacted_usd
        description: '{{ doc("transacted_usd") }}'
      - name: transacted_currency
        description: '{{ doc("transacted_currency") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: offered_usd
        description: '{{ doc("offered_usd") }}'
      - name: offered_currency
        description: '{{ doc("offered_currency") }}'
      - name: exact_flights
        description: '{{ doc("exact_flights") }}'
      - name: average_flights
        description: '{{ doc("average_flights") }}'
      - name: agrees
        description: >
          True if the higher of the offered and transacted prices is at most `agreement_ratio` times the lower.

unit_tests:
  - name: prices_agree_up_to_a_quarter_apart
    description: >
      125 is 1.25 x 100, whichever was offered. 100 and 125 EUR at 1.1012 are 110.12 and 137.65 USD, and agree although
      binary fractions put them a hair further apart.
    model: matched_itineraries
    given:
      - input: ref('due_itineraries')
        format: csv
        rows: |
          ticket_id,issue_date,transacted_usd
          offered_higher,2021-03-01,100
          offered_lower,2021-03-01,125
          too_high,2021-03-01,100
          too_low,2021-03-01,125
          in_euros,2021-03-01,110.11999999999999
          no_price,2021-03-01,
          unmatched,2021-03-01,100
      - input: ref('best_cuts')
        format: csv
        rows: |
          ticket_id,issue_date,offered_usd
          offered_higher,2021-03-01,125
          offered_lower,2021-03-01,100
          too_high,2021-03-01,125.01
          too_low,2021-03-01,99.99
          in_euros,2021-03-01,137.65
          no_price,2021-03-01,100
    expect:
      format: csv
      rows: |
        ticket_id,agrees
        offered_higher,true
        offered_lower,true
        too_high,false
        too_low,false
        in_euros,true
        no_price,false
        unmatched,false

  - name: a_change_of_method_applies_from_its_flight_date
    description: The prices are a fifth apart. That agrees until the 10th, and again from the 12th.
    model: matched_itineraries
    overrides:
      vars:
        method_changes: [{from: '2021-03-12', agreement_ratio: 1.2}, {from: '2021-03-10', agreement_ratio: 1.1}]
    given:
      - input: ref('due_itineraries')
        rows:
          - &paid {ticket_id: a, issue_date: 2021-03-01, transacted_usd: 100, flight_date: 2021-03-09}
          - {<<: *paid, flight_date: 2021-03-10}
          - {<<: *paid, flight_date: 2021-03-12}
      - input: ref('best_cuts')
        rows: [{ticket_id: a, issue_date: 2021-03-01, offered_usd: 120}]
    expect:
      rows:
        - {flight_date: 2021-03-09, agrees: true}
        - {flight_date: 2021-03-10, agrees: false}
        - {flight_date: 2021-03-12, agrees: true}
