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
