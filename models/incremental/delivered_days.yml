models:
  - name: delivered_days
    description: >
      One row per delivery of tickets or offers, issue or search date, contributor and currency: how much it holds. A
      delivery never changes, so each is read once, and a withdrawn one keeps its rows.
    config:
      materialized: incremental
      partition_by: delivery_id
    columns:
      - name: kind
        description: Either tickets or offers.
      - name: price_date
        description: '{{ doc("price_date") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: delivered_rows
        description: How many rows were delivered.
      - name: itineraries
        description: How many first flights were delivered, repeats included.
      - name: last_received_date
        description: The latest day on which one of its ticket records was received.
      - name: delivery_id
        description: '{{ doc("delivery_id") }}'
