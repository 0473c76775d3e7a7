models:
  - name: wanted_flights
    description: >
      One row per search date and first flight whose medians this build can use: an issued package starts with that
      flight, or what was offered on it may be a fare (ours) or a stand-in (§6.2.3).
    columns:
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: departure_date_local
        description: '{{ doc("departure_date_local") }}'
      - name: is_for_trips
        description: True if what was offered on it may be a fare or a stand-in.
