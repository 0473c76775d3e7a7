models:
  - name: series_offers
    description: >
      One row per offered trip and series whose places, cabin and carriers it has, with its price in the series'
      currency, and whether its lead time is in the series' window (§3.0; markets are ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carriers
        description: '{{ doc("carriers") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: trip_point_ids
        description: '{{ doc("trip_point_ids") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: is_in_window
        description: True if its lead time is in the series' window.
      - name: price
        description: The route's lowest median, in the series' currency. Null if that currency has no rate.
      - name: usd_per_series_unit
        description: '{{ doc("usd_per_series_unit") }}'
      - name: currency
        description: '{{ doc("currency") }}'
