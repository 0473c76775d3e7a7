models:
  - name: xal_positions
    description: >
      One row per quarter and stay of a member in it, with the price at which it is bought: the reference date's close
      (§6.3), or for a replacement its adjusted previous close (§7).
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
