models:
  - name: stg_xal_actions
    description: >
      One row per corporate action (§7). Ordinary dividends are left out: this is a price index.
    config:
      materialized: view
    columns:
      - name: ex_date
        description: The first day on which the stock trades with the action done.
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: action
        description: '{{ doc("xal_action") }}'
      - name: ratio
        description: '{{ doc("xal_ratio") }}'
      - name: amount_usd
        description: '{{ doc("xal_amount_usd") }}'
      - name: other_ticker
        description: '{{ doc("xal_other_ticker") }}'

unit_tests:
  - name: xal_ordinary_dividend_does_nothing
    model: stg_xal_actions
    description: This is a price index.
    given:
      - input: source('xal', 'actions')
        format: csv
        rows: |
          delivery_id,ex_date,ticker,action,amount
          a,2024-02-01,A,dividend,1
          a,2024-02-01,A,special_dividend,1
      - input: source('xal', 'xal_deliveries')
        format: csv
        rows: |
          delivery_id,load_number
          a,1
          b,1
          c,2
    expect:
      format: csv
      rows: |
        ticker,action
        A,special_dividend
