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

unit_tests:
  - name: xal_split_of_a_halted_stock
    model: xal_daily_prices
    description: The stock is halted from the 23rd to the 25th, and splits on the 24th. Its carried price is halved.
    given:
      - input: ref('xal_closes')
        format: csv
        rows: |
          stock_id,date,close_usd
          A,2024-01-22,40
          A,2024-01-26,21
      - input: ref('xal_adjustments')
        format: csv
        rows: |
          stock_id,step,date,price_after_usd,share_factor
          A,1,2024-01-24,20,2
      - input: ref('xal_tickers')
        format: csv
        rows: |
          stock_id,ticker,first_date,last_date
          A,A,1900-01-01,9999-12-31
      - input: ref('xal_trading_days')
        format: csv
        rows: |
          date
          2024-01-22
          2024-01-23
          2024-01-24
          2024-01-25
          2024-01-26
      - input: ref('xal_period')
        format: csv
        rows: |
          last_open_date
          2024-01-26
    expect:
      format: csv
      rows: |
        date,previous_price_usd,price_usd,is_carried,share_factor
        2024-01-22,,40,false,1
        2024-01-23,40,40,true,1
        2024-01-24,20,20,true,2
        2024-01-25,20,20,true,2
        2024-01-26,20,21,false,2
