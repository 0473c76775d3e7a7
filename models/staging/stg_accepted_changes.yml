models:
  - name: stg_accepted_changes
    description: >
      One row per series and flight date from which a recorded decision takes its market to have changed for good
      (ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: first_flight_date
        description: '{{ doc("first_flight_date") }}'
