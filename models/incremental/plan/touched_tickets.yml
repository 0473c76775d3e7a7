models:
  - name: touched_tickets
    description: >
      One row per ticket that this build screens again, and one with no ticket_id for each issue date that it screens
      whole. A ticket's records from before `since_date` have not changed, so a void or refund needs no earlier
      delivery.
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: since_date
        description: The earliest day of receipt on which a record of the ticket may have changed.
