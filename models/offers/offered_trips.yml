models:
  - name: offered_trips
    description: >
      One row per search date, selection and route that was offered whole: its lowest median, its flight date, its
      length and its trip points, found as for a ticket (§3.0, §6.2.3; the method is ours).
    columns:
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
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: departure_date_local
        description: The date of the first take-off on the clock at the origin.
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: median_usd
        description: The median of the USD prices offered (§3.2).
      - name: currency
        description: '{{ doc("currency") }}'
