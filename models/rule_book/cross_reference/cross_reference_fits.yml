models:
  - name: cross_reference_fits
    description: >
      One row per row of cross_reference_sums: the fitted model of that series and flight date (§5.1).
    config:
      materialized: incremental
      partition_by: flight_date
      meta:
        redone_for: touched_days
        reads: {cross_reference_sums: touched_days}
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: intercept
        description: The model's ln(USD) when the three predictors are zero.
      - name: per_ln_km
        description: The change in ln(USD) for each unit of ln(km).
      - name: per_flight
        description: The change in ln(USD) for each flight.
      - name: per_lead_day
        description: The change in ln(USD) for each day of lead time.
      - name: rms_residual
        description: The root mean squared residual of the agreeing tickets, in ln(USD).
