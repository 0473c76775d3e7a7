models:
  - name: divisors
    description: >
      One row per series and run of flight dates with one divisor (§5.3). It is 1 until a decision changes it.
    config:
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
