models:
  - name: xal_value_changes
    description: >
      One row per event that changes the value of the index shares between a close and the next open (§6.3, §7).
      Splits, rights issues and renames change nothing, and are not here.
    columns:
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: step
        description: '{{ doc("xal_step") }}'
      - name: cause
        description: One of `rebalance`, `exit_price`, `special_dividend`, `spin_off`, `replacement` and `removal`.
      - name: ticker
        description: The member whose action it is. Null for a rebalance.
      - name: change_usd
        description: What the event adds to the value of the index shares, at the previous closes.

unit_tests:
  - name: xal_actions_change_the_value
    model: xal_value_changes
    description: Each member has 100 shares at 10. B leaves at 4, and X replaces C with 1,200 USD.
    given:
      - input: ref('xal_sized_positions')
        format: csv
        rows: |
          stock_id,replaced_stock_id,entry_date,last_date,exit_date,exit_amount_usd,entry_shares,entry_price_usd,entry_share_factor
          A,,2024-01-19,2024-04-19,,,100,10,1
          B,,2024-01-19,2024-01-31,2024-02-01,4,100,10,1
          C,,2024-01-19,2024-01-31,2024-02-01,,100,10,1
          X,C,2024-02-01,2024-04-19,,,40,30,1
      - input: ref('xal_daily_prices')
        format: csv
        rows: |
          stock_id,ticker,date,previous_price_usd,share_factor
          B,B,2024-02-01,10,1
          C,C,2024-02-01,10,1
      - input: ref('xal_adjustments')
        format: csv
        rows: |
          stock_id,ticker,date,action,price_before_usd,price_after_usd,share_factor
          A,A,2024-02-01,special_dividend,10,8,1
      - input: ref('xal_market_values')
        rows: []
    expect:
      format: csv
      rows: |
        step,cause,ticker,change_usd
        1,exit_price,B,-600
        2,special_dividend,A,-200
        3,replacement,C,200
        4,removal,B,-400
