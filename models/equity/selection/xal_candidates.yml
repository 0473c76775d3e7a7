models:
  - name: xal_candidates
    description: >
      One row per rebalance and stock in the universe, with what the screens measure (§6.2). Between an announcement
      and its reference date, the measures use the closes so far.
    columns:
      - name: reference_date
        description: '{{ doc("xal_reference_date") }}'
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: exchange
        description: '{{ doc("xal_exchange") }}'
      - name: market_value_usd
        description: '{{ doc("xal_market_value_usd") }}'
      - name: lowest_monthly_volume
        description: '{{ doc("xal_lowest_monthly_volume") }}'
      - name: lowest_close_usd
        description: '{{ doc("xal_lowest_close_usd") }}'
      - name: is_unsurveilled_adr
        description: '{{ doc("xal_is_unsurveilled_adr") }}'

unit_tests:
  - name: xal_screens_look_at_the_right_days
    model: xal_candidates
    description: >
      With windows of two days and two months. Prices count before the reference date and market value on it. Volume
      counts in November and December only. GAP misses a day and a month.
    overrides:
      vars: {xal_volume_months: 2}
    given:
      - input: ref('xal_rebalances')
        format: csv
        rows: |
          reference_date,first_price_date
          2024-01-19,2024-01-17
      - input: ref('xal_closes')
        format: csv
        rows: |
          stock_id,date,close_usd,volume
          A,2023-10-31,9,1
          A,2023-11-01,9,30
          A,2023-11-30,9,40
          A,2023-12-29,9,80
          A,2024-01-16,1,1
          A,2024-01-17,4,1
          A,2024-01-18,5,1
          A,2024-01-19,2,1
          GAP,2023-12-29,9,80
          GAP,2024-01-18,9,1
          GAP,2024-01-19,9,1
      - input: ref('xal_actions')
        rows: []
      - input: ref('xal_trading_days')
        format: csv
        rows: |
          date
          2024-01-16
          2024-01-17
          2024-01-18
          2024-01-19
      - input: ref('xal_period')
        format: csv
        rows: |
          last_close_date
          2024-01-19
      - input: ref('stg_xal_universe')
        format: csv
        rows: |
          ticker,shares_outstanding,valid_from,valid_to
          A,100,2024-01-19,2024-01-19
          A,999,2024-01-20,9999-12-31
          GAP,100,1900-01-01,9999-12-31
      - input: ref('xal_tickers')
        format: csv
        rows: |
          stock_id,ticker,first_date,last_date
          A,A,1900-01-01,9999-12-31
          GAP,GAP,1900-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        ticker,market_value_usd,lowest_monthly_volume,lowest_close_usd
        A,200,70,4
        GAP,900,0,
