models:
  - name: market_tickets
    description: >
      One row per market and flown ticket in it (ours): the ticket is sound, its trip points join the market's sides,
      and it has the market's cabin, carrier and lead time.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, ticket_id, issue_date]
        saved_by: flight_date
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, ticket_id, issue_date]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: ticket_id
        data_type: string
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        data_type: date
        description: '{{ doc("issue_date") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
