models:
  - name: screened_tickets
    description: One row per ticket, as `ticket_screening` last judged it. It waits here for its flight date to pass.
    config:
      materialized: incremental
      partition_by: filed_under
      meta:
        redone_for: touched_tickets
        kept_in_order: [filed_under]
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: exclusion
        description: '{{ doc("exclusion") }}'
      - name: is_sound
        description: '{{ doc("is_sound") }}'
      - name: series
        description: '{{ doc("series") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: transacted_usd
        description: '{{ doc("transacted_usd") }}'
      - name: transacted_price
        description: '{{ doc("transacted_price") }}'
      - name: transacted_currency
        description: '{{ doc("transacted_currency") }}'
      - name: records
        description: '{{ doc("records") }}'
      - name: source
        description: '{{ doc("source") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: received_date
        description: '{{ doc("received_date") }}'
      - name: transaction
        description: '{{ doc("transaction") }}'
      - name: unlisted_code
        description: '{{ doc("unlisted_code") }}'
      - name: filed_under
        description: '{{ doc("filed_under") }}'
