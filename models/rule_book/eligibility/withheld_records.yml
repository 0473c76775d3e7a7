models:
  - name: withheld_records
    description: >
      One row per record that a data event keeps out on its flight date (§6.2), or on its day of receipt if it has
      none.
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: source
        description: '{{ doc("source") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: received_date
        description: '{{ doc("received_date") }}'
      - name: transaction
        description: '{{ doc("transaction") }}'
