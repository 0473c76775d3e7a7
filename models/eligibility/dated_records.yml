models:
  - name: dated_records
    description: >
      One row per record, with its flight date, whether it came in time (§3.0), and its price in USD (§5.2).
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: source
        description: '{{ doc("source") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: received_date
        description: '{{ doc("received_date") }}'
      - name: transaction
        description: '{{ doc("transaction") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: is_complete
        description: '{{ doc("is_complete") }}'
      - name: is_scheduled
        description: '{{ doc("is_scheduled") }}'
      - name: is_by_air
        description: '{{ doc("is_by_air") }}'
      - name: is_economy
        description: '{{ doc("is_economy") }}'
      - name: is_award
        description: '{{ doc("is_award") }}'
      - name: unlisted_airport
        description: '{{ doc("unlisted_airport") }}'
      - name: unlisted_carrier
        description: '{{ doc("unlisted_carrier") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: is_late
        description: '{{ doc("is_late") }}'
      - name: is_withheld
        description: '{{ doc("is_withheld") }}'
      - name: price_usd
        description: The record's price at the rate of its issue date. Null without a price or a rate.
