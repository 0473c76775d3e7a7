models:
  - name: ticket_counts
    description: >
      One row per flight date, series, contributor and outcome of screening: how many tickets (§3.0, §4.6).
    config:
      materialized: incremental
      partition_by: filed_under
      access: public
      contract:
        enforced: true
      meta:
        redone_for: refiled_days
        reads: {screened_tickets: refiled_days}
        grain: [filed_under, series, contributor, exclusion, unlisted_code]
    data_tests:
      - one_row_per:
          arguments:
            columns: [filed_under, series, contributor, exclusion, unlisted_code]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: The series that the tickets' regions point to, eligible or not. Null if there is none.
      - name: contributor
        data_type: string
        description: '{{ doc("contributor") }}'
      - name: exclusion
        data_type: string
        description: '{{ doc("exclusion") }}'
      - name: unlisted_code
        data_type: string
        description: '{{ doc("unlisted_code") }}'
      - name: tickets
        data_type: bigint
        description: How many tickets.
      - name: filed_under
        data_type: date
        description: '{{ doc("filed_under") }}'
