models:
  - name: xal_member_days
    description: >
      One row per member and trading day, with its index shares after that morning's corporate actions (§5.1, §7). It
      runs one day past the last close, for that day's trades.
    columns:
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: shares
        description: '{{ doc("xal_shares") }}'
      - name: previous_price_usd
        description: '{{ doc("xal_previous_price_usd") }}'
      - name: open_usd
        description: '{{ doc("xal_open_usd") }}'
      - name: price_usd
        description: '{{ doc("xal_price_usd") }}'
      - name: is_carried
        description: '{{ doc("xal_is_carried") }}'

unit_tests:
  - name: xal_split_on_the_day_after_a_rebalance
    model: xal_member_days
    description: The split doubles the new 250 shares, not the old 200.
    given:
      - input: ref('xal_sized_positions')
        format: csv
        rows: |
          stock_id,first_date,last_date,entry_shares,entry_share_factor
          A,2024-01-22,2024-04-19,200,1
          A,2024-04-22,2024-07-19,250,1
      - input: ref('xal_daily_prices')
        format: csv
        rows: |
          stock_id,date,share_factor
          A,2024-04-19,1
          A,2024-04-22,2
      - input: ref('xal_trading_days')
        format: csv
        rows: |
          date
          2024-04-19
          2024-04-22
    expect:
      format: csv
      rows: |
        date,shares
        2024-04-19,200
        2024-04-22,500
