models:
  - name: xal_closes
    description: One row per stock and trading day on which it has an official close (§4.1).
    data_tests:
      - one_row_per:
          arguments:
            columns: [stock_id, date]
          config:
            tags: [full_history]
    columns:
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: close_usd
        description: '{{ doc("xal_close_usd") }}'
      - name: open_usd
        description: '{{ doc("xal_open_usd") }}'
      - name: volume
        description: '{{ doc("xal_volume") }}'
