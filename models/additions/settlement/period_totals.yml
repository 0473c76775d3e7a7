models:
  - name: period_totals
    description: >
      One row per period that has a value on every one of its calendar flight dates (ours): their number and exact
      sum.
    config:
      materialized: ephemeral
    columns:
      - name: first_flight_date
        description: '{{ doc("settlement_first_flight_date") }}'
      - name: last_flight_date
        description: '{{ doc("settlement_last_flight_date") }}'
      - name: days
        description: How many flight dates the period has.
      - name: total
        description: The sum of their daily values.

unit_tests:
  - name: a_period_has_a_total_only_if_every_day_has_a_value
    description: The first period has both of its ends. The second lacks 4 May, and the third has no value at all.
    model: period_totals
    given:
      - input: ref('asked_periods')
        format: sql
        rows: |
          select * from (values
              (date '2025-05-01', date '2025-05-02'),
              (date '2025-05-03', date '2025-05-05'),
              (date '2025-06-01', date '2025-06-01')
          ) as periods (first_flight_date, last_flight_date)
      - input: ref('asked_days')
        format: sql
        rows: |
          select * from (values
              (date '2025-04-30', 8.0), (date '2025-05-01', 0.1), (date '2025-05-02', 0.2),
              (date '2025-05-03', 0.4), (date '2025-05-05', 0.5)
          ) as days (flight_date, daily)
    expect:
      rows: [{first_flight_date: 2025-05-01, days: 2, total: 0.3}]
