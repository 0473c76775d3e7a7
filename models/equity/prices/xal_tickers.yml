models:
  - name: xal_tickers
    description: >
      One row per ticker and period in which it names one stock. A stock keeps its id through renames (§7), so its
      holding, carried price and trading record all follow it.
    data_tests:
      - one_row_per:
          arguments:
            columns: [ticker, first_date]
          config:
            tags: [full_history]
    columns:
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: first_date
        description: The first day on which the ticker names this stock.
      - name: last_date
        description: The last day on which it does.

unit_tests:
  - name: xal_stock_keeps_its_id_through_renames
    model: xal_tickers
    description: A becomes B and then C. Whatever else trades as A, B or C is another stock.
    given:
      - input: ref('stg_xal_actions')
        format: csv
        rows: |
          ex_date,ticker,action,other_ticker
          2024-02-01,A,rename,B
          2024-03-01,B,rename,C
      - input: ref('stg_xal_prices')
        format: csv
        rows: |
          ticker,date
          A,2024-01-19
          B,2024-02-01
      - input: ref('stg_xal_universe')
        rows: []
      - input: ref('stg_xal_constituents')
        rows: []
    expect:
      format: csv
      rows: |
        stock_id,ticker,first_date,last_date
        A 1900-01-01,A,1900-01-01,2024-01-31
        A 1900-01-01,B,2024-02-01,2024-02-29
        A 1900-01-01,C,2024-03-01,9999-12-31
        A 2024-02-01,A,2024-02-01,9999-12-31
        B 1900-01-01,B,1900-01-01,2024-01-31
        B 2024-03-01,B,2024-03-01,9999-12-31
        C 1900-01-01,C,1900-01-01,2024-02-29
