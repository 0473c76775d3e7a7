models:
  - name: xal_graded_candidates
    description: >
      One row per rebalance and candidate: the first screen that it fails outright, and the allowances it needs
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

unit_tests:
  - name: xal_listing_screen
    model: xal_graded_candidates
    description: Only the three exchanges pass, and only with a price.
    given:
      - input: ref('xal_candidates')
        format: csv
        rows: |
          exchange,market_value_usd
          nyse,80000000
          nyse_american,80000000
          nasdaq,80000000
          otc,80000000
          nyse,
    expect:
      format: csv
      rows: |
        exchange,failed_screen
        nyse,
        nyse_american,
        nasdaq,
        otc,listing
        nyse,no_price

  - name: xal_market_value_screen_at_its_boundaries
    model: xal_graded_candidates
    description: 75 million passes, and 50 million needs the allowance.
    given:
      - input: ref('xal_candidates')
        format: csv
        rows: |
          market_value_usd
          75000000
          74999999
          50000000
          49999999
    expect:
      format: csv
      rows: |
        market_value_usd,failed_screen,needs_market_value_allowance
        75000000,,false
        74999999,,true
        50000000,,true
        49999999,market_value,true

  - name: xal_volume_screen_at_its_boundaries
    model: xal_graded_candidates
    description: A million shares pass, and half a million need the allowance.
    given:
      - input: ref('xal_candidates')
        format: csv
        rows: |
          market_value_usd,lowest_monthly_volume
          80000000,1000000
          80000000,999999
          80000000,500000
          80000000,499999
    expect:
      format: csv
      rows: |
        lowest_monthly_volume,failed_screen,needs_volume_allowance
        1000000,,false
        999999,,true
        500000,,true
        499999,volume,true

  - name: xal_price_screen_at_its_boundary
    model: xal_graded_candidates
    description: Exactly 3 USD is not above 3 USD, and neither is a missing close.
    given:
      - input: ref('xal_candidates')
        format: csv
        rows: |
          ticker,lowest_close_usd
          A,3.01
          B,3
          C,
    expect:
      format: csv
      rows: |
        lowest_close_usd,needs_price_allowance
        3.01,false
        3,true
        ,true
