models:
  - name: xal_rebalances
    description: One row per quarterly rebalance from the base date on, once it has been announced (§6.1).
    columns:
      - name: reference_date
        description: '{{ doc("xal_reference_date") }}'
      - name: announcement_date
        description: '{{ doc("xal_announcement_date") }}'
      - name: first_price_date
        description: The first of the trading days that the price screen looks at.
      - name: effective_date
        description: '{{ doc("xal_effective_date") }}'
      - name: next_reference_date
        description: The next rebalance, at whose close these shares are last used.
      - name: is_base
        description: Whether this rebalance starts the index.
      - name: is_pending
        description: '{{ doc("xal_is_pending") }}'
