models:
  - name: comparisons
    description: >
      One row per series, flight date and period (day, week) with a value at both ends: the two days whose prices are
      compared.
    config:
      materialized: view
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

unit_tests:
  - name: a_day_is_compared_with_the_day_and_the_week_before
    model: comparisons
    given:
      - input: ref('priced_days')
        format: sql
        rows: |
          select 'EUEUE' as series, flight_date::date as flight_date, priced_date::date as priced_date,
              1 as daily, 1 as rrpk, 1 as divisor
          from (values ('2021-03-01', '2021-03-01'), ('2021-03-02', '2021-03-01'), ('2021-03-09', '2021-03-09'))
              as days (flight_date, priced_date)
    expect:
      format: csv
      rows: |
        flight_date,period,base_flight_date,priced_date,base_priced_date
        2021-03-02,day,2021-03-01,2021-03-01,2021-03-01
        2021-03-09,week,2021-03-02,2021-03-09,2021-03-01
