models:
  - name: searched_fares
    description: >
      One row per fare of the price index (ours): a search date and route that could stand in for a series, whenever it
      flies. Every market has fares, and so do the regional series if there are no tickets.
    config:
      materialized: incremental
      partition_by: search_date
      meta:
        redone_for: wanted_searches
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: item
        description: '{{ doc("price_item") }}'
      - name: origin_id
        description: '{{ doc("route_origin_id") }}'
      - name: destination_id
        description: '{{ doc("route_destination_id") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: price
        description: '{{ doc("fare_price") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
