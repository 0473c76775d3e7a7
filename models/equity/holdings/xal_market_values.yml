models:
  - name: xal_market_values
    description: >
      One row per trading day: the value of the index shares at the close (§5.1).
    columns:
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: value_usd
        description: '{{ doc("xal_value_usd") }}'
      - name: is_closed
        description: '{{ doc("xal_is_closed") }}'
