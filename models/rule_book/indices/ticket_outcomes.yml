models:
  - name: ticket_outcomes
    description: >
      One row per ticket: why it was excluded, or how it was priced (§3.0 to §5.1).
    config:
      materialized: view
      tags: [scoped]
      access: public
      contract:
        enforced: true
      meta:
        grain: [ticket_id, issue_date]
        saved_by: filed_under
    data_tests:
      - one_row_per:
          arguments:
            columns: [ticket_id, issue_date]
          config:
            tags: [full_history]
    columns:
      - name: ticket_id
        data_type: string
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        data_type: date
        description: '{{ doc("issue_date") }}'
      - name: exclusion
        data_type: string
        description: '{{ doc("exclusion") }}'
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: flights
        data_type: integer
        description: '{{ doc("flights") }}'
      - name: km
        data_type: double
        description: '{{ doc("km") }}'
      - name: transacted_usd
        data_type: double
        description: '{{ doc("transacted_usd") }}'
      - name: offered_usd
        data_type: double
        description: '{{ doc("offered_usd") }}'
      - name: exact_flights
        data_type: integer
        description: '{{ doc("exact_flights") }}'
      - name: average_flights
        data_type: integer
        description: '{{ doc("average_flights") }}'
      - name: model_usd
        data_type: double
        description: '{{ doc("model_usd") }}'
      - name: price_usd
        data_type: double
        description: '{{ doc("price_usd") }}'
      - name: verdict
        data_type: string
        description: '{{ doc("verdict") }}'
      - name: lead_days
        data_type: integer
        description: '{{ doc("lead_days") }}'
      - name: carrier
        data_type: string
        description: '{{ doc("carrier") }}'
      - name: transacted_price
        data_type: double
        description: '{{ doc("transacted_price") }}'
      - name: transacted_currency
        data_type: string
        description: '{{ doc("transacted_currency") }}'
      - name: unlisted_code
        data_type: string
        description: '{{ doc("unlisted_code") }}'
      - name: records
        data_type: integer
        description: '{{ doc("records") }}'
      - name: source
        data_type: string
        description: '{{ doc("source") }}'
      - name: contributor
        data_type: string
        description: '{{ doc("contributor") }}'
      - name: received_date
        data_type: date
        description: '{{ doc("received_date") }}'
      - name: transaction
        data_type: string
        description: '{{ doc("transaction") }}'
      - name: filed_under
        data_type: date
        description: '{{ doc("filed_under") }}'
