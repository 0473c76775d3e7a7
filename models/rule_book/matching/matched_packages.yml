models:
  - name: matched_packages
    description: >
      One row per package of each matched ticket's chosen cut (§3.2): the evidence for its offered price.
    config:
      materialized: incremental
      partition_by: flight_date
      access: public
      contract:
        enforced: true
      meta:
        redone_for: touched_days
        grain: [ticket_id, issue_date, first_flight]
        saved_by: flight_date
    data_tests:
      - one_row_per:
          arguments:
            columns: [ticket_id, issue_date, first_flight]
          config:
            tags: [full_history]
    columns:
      - name: ticket_id
        data_type: string
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        data_type: date
        description: '{{ doc("issue_date") }}'
      - name: first_flight
        data_type: integer
        description: '{{ doc("first_flight") }}'
      - name: last_flight
        data_type: integer
        description: '{{ doc("last_flight") }}'
      - name: tier
        data_type: string
        description: '{{ doc("tier") }}'
      - name: package_usd
        data_type: double
        description: '{{ doc("package_usd") }}'
      - name: observations
        data_type: integer
        description: '{{ doc("observations") }}'
      - name: currency
        data_type: string
        description: '{{ doc("currency") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
