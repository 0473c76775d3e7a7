models:
  - name: stg_xal_prices
    description: One row per ticker and date with a close. A later load corrects an earlier one (§4.2).
    columns:
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: close_usd
        description: '{{ doc("xal_close_usd") }}'
      - name: rival_close_usd
        description: Another close that the same load gives for this day, which is an error. Null if there is none.
      - name: open_usd
        description: '{{ doc("xal_open_usd") }}'
      - name: volume
        description: '{{ doc("xal_volume") }}'
      - name: adjusted_for
        description: >
          What the close may have been adjusted for: `nothing`, `splits`, or `dividends` as well as splits. Null if
          neither the user nor the file's layout says.

unit_tests:
  - name: xal_later_load_corrects_a_close
    model: stg_xal_prices
    description: A later load wins, one load that disagrees with itself is marked, and a withdrawn file is not read.
    given:
      - input: source('xal', 'prices')
        format: csv
        rows: |
          delivery_id,date,ticker,close
          a,2024-01-19,FIXED,10
          c,2024-01-19,FIXED,11
          a,2024-01-19,TORN,20
          b,2024-01-19,TORN,21
          a,2024-01-19,TWICE,30
          b,2024-01-19,TWICE,30
          c,2024-01-19,TWICE,
          withdrawn,2024-01-19,GONE,40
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
        ticker,close_usd,rival_close_usd
        FIXED,11,
        TORN,20,21
        TWICE,30,
