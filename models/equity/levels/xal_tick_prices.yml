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
