models:
  - name: eligible_itineraries
    description: >
      One row per eligible itinerary (§3.0): a ticket that no rule of `ticket_screening` excludes, whether or not it has
      flown yet.
    config:
      materialized: view
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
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

unit_tests:
  - name: a_ticket_is_eligible_if_no_rule_excludes_it
    model: eligible_itineraries
    given:
      - input: ref('screened_tickets')
        rows:
          - {ticket_id: eligible, filed_under: 2021-03-09}
          - {ticket_id: excluded, filed_under: 2021-03-09, exclusion: late}
    expect:
      rows: [{ticket_id: eligible, flight_date: 2021-03-09}]
