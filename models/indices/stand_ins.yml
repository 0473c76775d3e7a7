models:
  - name: stand_ins
    description: >
      One row per search date and route that stands in for tickets, on a flight date when its series has no eligible
      ticket (§3.0, §6.2.3; the method is ours). It was offered whole, passes eligibility, and takes its lowest
      median.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: price_usd
        description: '{{ doc("price_usd") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
