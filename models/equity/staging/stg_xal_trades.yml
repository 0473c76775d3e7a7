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

unit_tests:
  - name: xal_trades_are_on_new_york_time
    model: stg_xal_trades
    description: >
      An offset is converted, in winter and in summer. Cancelled trades go, even if a later load cancels them.
    given:
      - input: source('xal', 'trades')
        format: csv
        rows: |
          delivery_id,ticker,time,time_offset_minutes,price,is_cancelled
          a,PLAIN,2024-01-22 10:00:00,,5,
          a,WINTER,2024-01-22 15:00:00,0,5,false
          a,SUMMER,2024-07-22 16:00:00,120,5,false
          a,CANCELLED,2024-01-22 10:00:00,,5,true
          a,STRUCK,2024-01-22 10:00:00,,5,false
          c,STRUCK,2024-01-22 10:00:00,,5,true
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
        ticker,time_local
        PLAIN,2024-01-22 10:00:00
        WINTER,2024-01-22 10:00:00
        SUMMER,2024-07-22 10:00:00
