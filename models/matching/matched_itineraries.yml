models:
  - name: matched_itineraries
    description: >
      One row per eligible itinerary of the touched days, with its offered price if it was matched (§3.2), and whether
      that agrees with its transacted price (§5.1).
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: series
        description: '{{ doc("series") }}'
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
