models:
  - name: divisors
    description: >
      One row per series and run of flight dates with one divisor (§5.3). It is 1 until a decision changes it.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, first_flight_date]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, first_flight_date]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: first_flight_date
        data_type: date
        description: '{{ doc("first_flight_date") }}'
      - name: last_flight_date
        data_type: date
        description: '{{ doc("last_flight_date") }}'
      - name: divisor
        data_type: double
        description: '{{ doc("divisor") }}'

unit_tests:
  - name: a_divisor_is_one_until_a_decision_changes_it
    description: Each divisor runs to the day before the next, and only in its own series.
    model: divisors
    given:
      - {input: ref('all_series'), rows: [{series: EUEUE}, {series: NANAE}]}
      - input: ref('stg_divisor_changes')
        rows:
          - {series: EUEUE, first_flight_date: 2021-03-10, divisor: 1.25}
          - {series: EUEUE, first_flight_date: 2021-03-20, divisor: 1}
    expect:
      format: csv
      rows: |
        series,first_flight_date,last_flight_date,divisor
        EUEUE,1900-01-01,2021-03-09,1
        EUEUE,2021-03-10,2021-03-19,1.25
        EUEUE,2021-03-20,9999-12-31,1
        NANAE,1900-01-01,9999-12-31,1
