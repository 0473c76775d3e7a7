models:
  - name: xal_member_days
    description: >
      One row per member and trading day, with its index shares after that morning's corporate actions (§5.1, §7). It
      runs one day past the last close, for that day's trades.
    columns:
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: shares
        description: '{{ doc("xal_shares") }}'
      - name: previous_price_usd
        description: '{{ doc("xal_previous_price_usd") }}'
      - name: open_usd
        description: '{{ doc("xal_open_usd") }}'
      - name: price_usd
        description: '{{ doc("xal_price_usd") }}'
      - name: is_carried
        description: '{{ doc("xal_is_carried") }}'
