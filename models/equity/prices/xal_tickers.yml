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
