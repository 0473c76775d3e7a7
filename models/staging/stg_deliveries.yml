models:
  - name: stg_deliveries
    description: One row per file ever loaded (§4.4), withdrawn ones too.
    columns:
      - name: delivery_id
        description: Names one stored content.
      - name: kind
        description: What it holds, such as tickets, offers or fx.
      - name: load_order
        description: '{{ doc("load_order") }}'
      - name: first_date
        description: The earliest issue, search or rate date in it.
      - name: last_date
        description: The latest issue, search or rate date in it.
      - name: is_active
        description: '{{ doc("is_active") }}'
