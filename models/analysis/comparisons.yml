models:
  - name: comparisons
    description: >
      One row per series, flight date and period (day, week) with a value at both ends: the two days whose prices are
      compared. A value that was carried forward has the prices, RRPK and divisor of the day that it repeats.
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, period]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: period
        description: '{{ doc("analysis_period") }}'
      - name: daily
        description: '{{ doc("daily") }}'
      - name: base_daily
        description: '{{ doc("analysis_base_daily") }}'
      - name: priced_date
        description: '{{ doc("analysis_priced_date") }}'
      - name: base_priced_date
        description: '{{ doc("analysis_base_priced_date") }}'
      - name: rrpk
        description: The RRPK of the priced date.
      - name: base_rrpk
        description: The RRPK of the base priced date.
      - name: divisor
        description: The divisor of the priced date.
      - name: base_divisor
        description: The divisor of the base priced date.
      - name: base_flight_date
        description: '{{ doc("analysis_base_flight_date") }}'
      - name: is_due
        description: True if this build works out the flight date's movements again.
