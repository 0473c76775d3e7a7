models:
  - name: fares
    description: One row per fare that was searched before the as-of date (ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: trip_points
        description: The airport_ids of its trip points in order, as one text.
      - name: flights
        description: '{{ doc("flights") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: price
        description: The route's lowest median, in the series' currency.
      - name: search_date
        description: '{{ doc("search_date") }}'
