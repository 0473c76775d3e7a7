models:
  - name: xal_sized_positions
    description: >
      One row per position, with the shares that it starts with. A rebalance buys an equal amount of each member
      (§6.3). A replacement gets the average value of the members that remain (§7; ours).
    columns:
      - name: position_id
        description: '{{ doc("xal_position_id") }}'
      - name: reference_date
        description: '{{ doc("xal_reference_date") }}'
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: entry_date
        description: '{{ doc("xal_entry_date") }}'
      - name: replaced_stock_id
        description: '{{ doc("xal_replaced_stock_id") }}'
      - name: first_date
        description: '{{ doc("xal_first_date") }}'
      - name: last_date
        description: '{{ doc("xal_last_date") }}'
      - name: exit_date
        description: '{{ doc("xal_exit_date") }}'
      - name: exit_amount_usd
        description: '{{ doc("xal_exit_amount_usd") }}'
      - name: entry_price_usd
        description: '{{ doc("xal_entry_price_usd") }}'
      - name: entry_share_factor
        description: '{{ doc("xal_entry_share_factor") }}'
      - name: entry_shares
        description: The index shares on the entry date.
