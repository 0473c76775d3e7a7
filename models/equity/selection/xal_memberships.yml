models:
  - name: xal_memberships
    description: >
      One row per selection and stay of a stock in the index: chosen at a rebalance (§6.1) or brought in as a
      replacement, until it is removed (§4.3) or the members are chosen again.
    columns:
      - name: selection_date
        description: The reference date on which the members were last listed or screened.
      - name: next_selection_date
        description: The next reference date with a list or a universe.
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: since_date
        description: The selection date or, for a replacement, the day on which it enters.
      - name: replaced_stock_id
        description: '{{ doc("xal_replaced_stock_id") }}'
      - name: last_date
        description: '{{ doc("xal_last_date") }}'
      - name: exit_date
        description: '{{ doc("xal_exit_date") }}'
      - name: exit_amount_usd
        description: '{{ doc("xal_exit_amount_usd") }}'
