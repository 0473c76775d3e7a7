models:
  - name: xal_tick_prices
    description: >
      One row per ticker and 15-second tick with a regular-session trade: the latest price up to that tick (§4.1).
      Ours: of trades stamped with the same instant, the dearest counts as the latest.
    columns:
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: tick
        description: The number of 15-second steps since the open.
      - name: price_usd
        description: The price of the latest trade up to the tick.

unit_tests:
  - name: xal_ticks_take_the_latest_regular_trade
    model: xal_tick_prices
    description: This is a half day. A trade on a tick counts for it, and those outside the session do not count.
    given:
      - input: ref('stg_xal_trades')
        format: csv
        rows: |
          ticker,time_local,price_usd
          A,2024-07-03 09:29:59,1
          A,2024-07-03 09:30:00,2
          A,2024-07-03 09:30:01,4
          A,2024-07-03 09:30:15,3
          A,2024-07-03 09:30:15.001,5
          A,2024-07-03 13:00:00,6
          A,2024-07-03 13:00:01,7
      - input: ref('xal_trading_days')
        format: csv
        rows: |
          date,closing_hour
          2024-07-03,13
    expect:
      format: csv
      rows: |
        tick,price_usd
        0,2
        1,3
        2,5
        840,6
