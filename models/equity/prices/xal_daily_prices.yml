models:
  - name: xal_daily_prices
    description: >
      One row per stock and trading day from its first close. A stock with no close keeps its last price, as corporate
      actions have adjusted it (§4.1).
    data_tests:
      - one_row_per:
          arguments:
            columns: [stock_id, date]
          config:
            tags: [full_history]
    columns:
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: previous_price_usd
        description: '{{ doc("xal_previous_price_usd") }}'
      - name: open_usd
        description: '{{ doc("xal_open_usd") }}'
      - name: price_usd
        description: '{{ doc("xal_price_usd") }}'
      - name: is_carried
        description: '{{ doc("xal_is_carried") }}'
      - name: share_factor
        description: '{{ doc("xal_share_factor") }}'
