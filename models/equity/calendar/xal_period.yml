models:
  - name: xal_period
    description: >
      One row: the days that the index covers (§5.1). No row until a close is loaded.
    columns:
      - name: base_date
        description: '{{ doc("xal_base_date") }}'
      - name: base_level
        description: '{{ doc("xal_base_level") }}'
      - name: last_close_date
        description: The last trading day with a close for any stock. The closing levels end here.
      - name: last_open_date
        description: The trading day after. Its shares and divisor are known, so its trades can be priced.
