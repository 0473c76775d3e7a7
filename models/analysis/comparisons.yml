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

unit_tests:
  - name: a_value_carried_forward_is_compared_as_the_day_it_repeats
    description: The 2nd repeats the 1st, old divisor and all, so the new divisor shows on the 3rd.
    model: comparisons
    given:
      - input: ref('index_values')
        format: csv
        rows: |
          series,flight_date,daily,rrpk,divisor
          EUEUE,2021-03-01,0.5,0.5,1
          EUEUE,2021-03-02,0.5,,2
          EUEUE,2021-03-03,0.25,0.5,2
          EUEUE,2021-03-09,0.25,0.5,2
    expect:
      format: csv
      rows: |
        flight_date,period,base_flight_date,priced_date,base_priced_date,divisor,base_divisor
        2021-03-02,day,2021-03-01,2021-03-01,2021-03-01,1,1
        2021-03-03,day,2021-03-02,2021-03-03,2021-03-01,2,1
        2021-03-09,week,2021-03-02,2021-03-09,2021-03-01,2,1
