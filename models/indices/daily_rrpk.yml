models:
  - name: daily_rrpk
    description: >
      One row per series and flight date with any itinerary: the leg counts' RRPK, weighted by the km of all their
      itineraries, priced or not (§5.2). A leg count with nothing priced leaves both sums (ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: rrpk
        description: '{{ doc("rrpk") }}'
      - name: total_km
        description: '{{ doc("total_km") }}'
