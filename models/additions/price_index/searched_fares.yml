models:
  - name: searched_fares
    description: >
      One row per fare of the price index (ours): a search date and route that could stand in for a series, whenever
      it flies. Every market has fares, and so do the regional series if there are no tickets.
    config:
      materialized: incremental
      partition_by: search_date
      meta:
        redone_for: wanted_searches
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
