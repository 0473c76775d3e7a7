models:
  - name: best_cuts
    description: >
      One row per matched ticket (§3.2). Of the cuts with every package priced, it takes the one with most flights
      exact, then most by average, then the lowest sum. A full tie goes to the lowest cut number, which moves no
      price.
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: cut
        description: '{{ doc("cut") }}'
      - name: offered_usd
        description: '{{ doc("offered_usd") }}'
      - name: offered_currency
        description: '{{ doc("offered_currency") }}'
      - name: exact_flights
        description: '{{ doc("exact_flights") }}'
      - name: average_flights
        description: '{{ doc("average_flights") }}'
