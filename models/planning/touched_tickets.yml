models:
  - name: touched_tickets
    description: >
      One row per ticket to screen again: it has a row in a changed delivery, a record that the as-of date has passed,
      or a price whose rate has changed. Empty when the build starts from nothing, and screens every ticket.
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
