models:
  - name: record_flight_dates
    description: >
      One row per first flight of any record, with its flight date: the UTC date of take-off (§5.1).
    columns:
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: departure_date_local
        description: The date of take-off on the clock at the origin.
