models:
  - name: stg_xal_trades
    description: >
      One row per trade that stands, on New York's clock (§4.1). A later load can cancel an earlier one's trade.
    config:
      materialized: view
    columns:
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: time_local
        description: '{{ doc("xal_time_local") }}'
      - name: price_usd
        description: The price of the trade.
