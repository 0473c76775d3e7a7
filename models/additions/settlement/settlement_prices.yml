models:
  - name: settlement_prices
    description: >
      One row per whole period: its settlement price, and the buyer's payoff (ours, after freight derivatives). The
      price is the plain mean of the daily values, rounded half up to five places.
    config:
      materialized: ephemeral
    columns:
      - name: first_flight_date
        description: '{{ doc("settlement_first_flight_date") }}'
      - name: last_flight_date
        description: '{{ doc("settlement_last_flight_date") }}'
      - name: price
        description: The settlement price, per passenger-km in the series' currency.
      - name: payoff
        description: What the buyer receives, or pays if it is negative. It is not rounded.

unit_tests:
  - name: the_mean_is_rounded_half_up_and_the_payoff_uses_the_rounded_price
    description: >
      0.200010 over 2 days is 0.100005, a tie, which goes up. 0.30001 over 3 is 0.100003, which goes down. The buyer at
      0.11 pays 0.00999 on each of a million km.
    model: settlement_prices
    given:
      - input: ref('asked_periods')
        format: sql
        rows: |
          select * from (values
              (date '2025-05-01', date '2025-05-02', 0.11, 1000000),
              (date '2025-05-03', date '2025-05-05', null, null)
          ) as periods (first_flight_date, last_flight_date, agreed_price, quantity_km)
      - input: ref('period_totals')
        format: sql
        rows: |
          select * from (values
              (date '2025-05-01', date '2025-05-02', 2, 0.20001), (date '2025-05-03', date '2025-05-05', 3, 0.30001)
          ) as totals (first_flight_date, last_flight_date, days, total)
    expect:
      rows:
        - {first_flight_date: 2025-05-01, price: 0.10001, payoff: -9990}
        - {first_flight_date: 2025-05-03, price: 0.10000, payoff: null}
