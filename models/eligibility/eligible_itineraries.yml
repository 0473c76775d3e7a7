models:
  - name: eligible_itineraries
    description: >
      One row per eligible ticket that is due to be priced: its flight date is before the as-of date (§5.1).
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
