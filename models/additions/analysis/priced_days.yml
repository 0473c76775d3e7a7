models:
  - name: priced_days
    description: >
      One row per series and flight date: the day whose prices gave its value. A value that was carried forward has the
      prices, RRPK and divisor of the day that it repeats.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: daily
        description: '{{ doc("daily") }}'
      - name: priced_date
        description: '{{ doc("analysis_priced_date") }}'
      - name: rrpk
        description: The RRPK of the priced date.
      - name: divisor
        description: The divisor of the priced date.

unit_tests:
  - name: a_value_carried_forward_is_compared_as_the_day_it_repeats
    description: The 2nd repeats the 1st, old divisor and all, so the new divisor shows on the 3rd.
    model: priced_days
    given:
      - input: ref('index_values')
        format: csv
        rows: |
          series,flight_date,daily,rrpk,divisor
          EUEUE,2021-03-01,0.5,0.5,1
          EUEUE,2021-03-02,0.5,,2
          EUEUE,2021-03-03,0.25,0.5,2
    expect:
      format: csv
      rows: |
        flight_date,priced_date,rrpk,divisor
        2021-03-01,2021-03-01,0.5,1
        2021-03-02,2021-03-01,0.5,1
        2021-03-03,2021-03-03,0.5,2
