models:
  - name: dated_fares
    description: >
      One row per fare searched before the as-of date, and way of dating it (ours), with its day and weight. It is left
      out if its series has weights and its route has none, or if its flight lies beyond the reach of the searches.
    config:
      materialized: view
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
      - name: departure_date_local
        description: '{{ doc("departure_date_local") }}'
      - name: weight
        description: Its route's weight, or 1 if the series has none. It is empty if only other routes have one.
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: day
        description: '{{ doc("price_day") }}'
      - name: step
        description: '{{ doc("price_step") }}'
      - name: exclusion
        description: >
          `no_weight` or `beyond_reach`, if it is left out.
