models:
  - name: stg_abusive_records
    description: One row per ticket or offer that a recorded decision withholds as abusive (§4.1).
    columns:
      - name: kind
        description: Either tickets or offers.
      - name: record_id
        description: The ticket's or offer's id.
      - name: price_date
        description: Its issue date or search date.
      - name: contributor
        description: An offer's contributor, or empty. Null for a ticket, which is withheld whoever reports it.
      - name: price
        description: An offer's price. Null for a ticket.
