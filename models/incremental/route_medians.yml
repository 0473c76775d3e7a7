models:
  - name: route_medians
    description: >
      One row per package median, with its route. A build takes only those that start with a wanted flight.
    config:
      materialized: working
      meta:
        reads: {package_medians: wanted_flights}
    columns:
      - name: selection
        description: '{{ doc("selection") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: departure_date_local
        description: '{{ doc("departure_date_local") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: median_usd
        description: The median of the USD prices offered (§3.2).
      - name: offers
        description: '{{ doc("offers") }}'
      - name: is_offered_whole
        description: '{{ doc("is_offered_whole") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: route
        description: '{{ doc("route") }}'
