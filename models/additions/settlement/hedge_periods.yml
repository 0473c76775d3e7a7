models:
  - name: hedge_periods
    description: >
      One row per whole period: the user's own yield beside the series' mean over the same flight dates (ours). A
      period has changes only if the one just before it is here too.
    config:
      materialized: ephemeral
    columns:
      - name: first_flight_date
        description: '{{ doc("settlement_first_flight_date") }}'
      - name: last_flight_date
        description: '{{ doc("settlement_last_flight_date") }}'
      - name: own_yield
        description: The user's revenue per passenger-km.
      - name: index_mean
        description: The plain mean of the series' daily values, unrounded.
      - name: basis
        description: Own yield less index mean.
      - name: own_change
        description: Own yield less that of the period before.
      - name: index_change
        description: Index mean less that of the period before.

unit_tests:
  - name: changes_are_taken_over_consecutive_periods_only
    description: February gives revenue and km. The index does not cover March, so April has no change.
    model: hedge_periods
    given:
      - input: ref('asked_periods')
        format: sql
        rows: |
          select * from (values
              (date '2025-01-01', date '2025-01-31', 2e0, null, null),
              (date '2025-02-01', date '2025-02-28', null, 50e0, 10e0),
              (date '2025-03-01', date '2025-03-31', 6e0, null, null),
              (date '2025-04-01', date '2025-04-30', 7e0, null, null)
          ) as periods (first_flight_date, last_flight_date, own_yield, own_revenue, own_km)
      - input: ref('period_totals')
        format: sql
        rows: |
          select * from (values
              (date '2025-01-01', date '2025-01-31', 31, 31),
              (date '2025-02-01', date '2025-02-28', 28, 84),
              (date '2025-04-01', date '2025-04-30', 30, 120)
          ) as totals (first_flight_date, last_flight_date, days, total)
    expect:
      rows:
        - {first_flight_date: 2025-01-01, own_yield: 2, index_mean: 1, basis: 1, own_change: null, index_change: null}
        - {first_flight_date: 2025-02-01, own_yield: 5, index_mean: 3, basis: 2, own_change: 3, index_change: 2}
        - {first_flight_date: 2025-04-01, own_yield: 7, index_mean: 4, basis: 3, own_change: null, index_change: null}
