models:
  - name: xal_graded_candidates
    description: >
      One row per rebalance and candidate: the first screen that it fails outright, and the allowances that it needs
      (§6.2).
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
      - name: size_rank
        description: '{{ doc("xal_size_rank") }}'
      - name: failed_screen
        description: '{{ doc("xal_failed_screen") }}'
      - name: needs_market_value_allowance
        description: Whether its market value is under the full minimum.
      - name: needs_volume_allowance
        description: Whether its volume in some month is under the full minimum.
      - name: needs_price_allowance
        description: Whether it failed to close above the floor on one of the five days.
      - name: needs_adr_allowance
        description: Whether it counts towards the limit on ADRs.
