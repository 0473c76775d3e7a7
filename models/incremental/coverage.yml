models:
  - name: coverage
    description: >
      One row: what the input covers, and what the series ask of the offers. Their lead times say how far a search date
      reaches. A market's tickets are priced with sound tickets of every lead time (ours), so with both it reaches
      further than any window.
    columns:
      - name: first_date
        description: The earliest date of any ticket, offer, month of sales or supplied rate.
      - name: last_date
        description: The latest such date.
      - name: has_tickets
        description: True if any tickets are loaded.
      - name: has_markets
        description: True if the user has defined a market.
      - name: min_lead_days
        description: The shortest lead time that counts.
      - name: max_lead_days
        description: The longest lead time that counts.
