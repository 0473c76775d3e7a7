models:
  - name: touched_tickets
    description: >
      One row per ticket that this build screens again, besides those of the issue dates that it screens whole.
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
