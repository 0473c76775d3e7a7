models:
  - name: xal_value_changes
    description: >
      One row per event that changes the value of the index shares between a close and the next open (§6.3, §7).
      Splits, rights issues and renames change nothing, and are not here.
    columns:
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: step
        description: '{{ doc("xal_step") }}'
      - name: cause
        description: One of `rebalance`, `exit_price`, `special_dividend`, `spin_off`, `replacement` and `removal`.
      - name: ticker
        description: The member whose action it is. Null for a rebalance.
      - name: change_usd
        description: What the event adds to the value of the index shares, at the previous closes.
