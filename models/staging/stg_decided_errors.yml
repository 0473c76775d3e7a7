models:
  - name: stg_decided_errors
    description: >
      One row per series and flight date of a long error on which a decision is recorded (§5.5).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: corrected_daily
        description: '{{ doc("corrected_daily") }}'
