models:
  - name: stg_divisor_changes
    description: One row per series and flight date from which a recorded decision sets its divisor (§5.3).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: first_flight_date
        description: '{{ doc("first_flight_date") }}'
      - name: divisor
        description: '{{ doc("divisor") }}'
