models:
  - name: stg_baseline_values
    description: >
      One row per series and flight date of the calculation that a trial is compared with (§6.2.1). Empty outside a
      trial.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: daily
        description: '{{ doc("daily") }}'
      - name: ma28
        description: '{{ doc("ma28") }}'
      - name: is_priced
        description: Whether the value is the day's own, and was not carried forward.
      - name: is_covered
        description: Whether the data on trial was being delivered when this day's flights were sold.
      - name: last_flight_date
        description: '{{ doc("impact_end") }}'
