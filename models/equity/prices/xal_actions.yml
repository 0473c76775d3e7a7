models:
  - name: xal_actions
    description: >
      One row per corporate action other than a rename, on the trading day before whose open it applies (§7).
    columns:
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: previous_date
        description: '{{ doc("xal_previous_date") }}'
      - name: action
        description: '{{ doc("xal_action") }}'
      - name: ratio
        description: '{{ doc("xal_ratio") }}'
      - name: amount_usd
        description: '{{ doc("xal_amount_usd") }}'
      - name: other_ticker
        description: '{{ doc("xal_other_ticker") }}'
      - name: other_stock_id
        description: The stock that enters in a replacement.
      - name: action_number
        description: >
          The order of a stock's actions: by ex-date, then split, special dividend, spin-off and the rest.

unit_tests:
  - name: xal_actions_apply_in_a_fixed_order
    model: xal_actions
    description: A split comes before a payout on the same day, and a Saturday ex-date applies on Monday.
    given:
      - input: ref('stg_xal_actions')
        format: csv
        rows: |
          ex_date,ticker,action
          2024-01-20,A,special_dividend
          2024-01-20,A,split
      - input: ref('xal_tickers')
        format: csv
        rows: |
          stock_id,ticker,first_date,last_date
          A,A,1900-01-01,9999-12-31
      - input: ref('xal_trading_days')
        format: csv
        rows: |
          date,previous_date
          2024-01-19,2024-01-18
          2024-01-22,2024-01-19
      - input: ref('xal_period')
        format: csv
        rows: |
          last_open_date
          2024-01-23
    expect:
      format: csv
      rows: |
        action,date,action_number
        split,2024-01-22,1
        special_dividend,2024-01-22,2
