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
