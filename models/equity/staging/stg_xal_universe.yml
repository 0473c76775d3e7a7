models:
  - name: stg_xal_universe
    description: One row per ticker and period in the universe (§6.2). A later load replaces all of a ticker's rows.
    config:
      materialized: view
    columns:
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: exchange
        description: '{{ doc("xal_exchange") }}'
      - name: shares_outstanding
        description: The shares in issue; for an ADR, in receipts.
      - name: is_adr
        description: Whether the stock is an American Depositary Receipt.
      - name: has_surveillance_agreement
        description: Whether an ADR's home market has a comprehensive surveillance agreement.
      - name: valid_from
        description: The first day on which the row applies.
      - name: valid_to
        description: The last day on which the row applies.
