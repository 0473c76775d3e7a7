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

unit_tests:
  - name: xal_replacement_gets_the_average_value
    model: xal_sized_positions
    description: >
      X gets the average of A (12,000) and B (8,000), at 40. Y then gets that of A (16,000 after a split) and X
      (8,000), at 64.
    given:
      - input: ref('xal_positions')
        format: csv
        rows: |
          position_id,reference_date,stock_id,replaced_stock_id,entry_date,last_date,entry_price_usd,entry_share_factor
          1,2024-01-19,A,,2024-01-19,2024-04-19,10,1
          2,2024-01-19,B,,2024-01-19,2024-02-29,20,1
          3,2024-01-19,C,,2024-01-19,2024-01-31,50,1
          4,2024-01-19,X,C,2024-02-01,2024-04-19,40,1
          5,2024-01-19,Y,B,2024-03-01,2024-04-19,64,1
      - input: ref('xal_daily_prices')
        format: csv
        rows: |
          stock_id,date,previous_price_usd,share_factor
          A,2024-02-01,12,1
          B,2024-02-01,16,1
          A,2024-03-01,8,2
          X,2024-03-01,32,1
    expect:
      format: csv
      rows: |
        stock_id,entry_shares
        A,1000
        B,500
        C,200
        X,250
        Y,187.5

  - name: xal_whole_shares
    model: xal_sized_positions
    description: The nearest whole number, and at least one.
    overrides:
      vars: {xal_whole_shares: true}
    given:
      - input: ref('xal_positions')
        format: csv
        rows: |
          position_id,entry_price_usd
          1,30
          2,60
          3,50000
      - input: ref('xal_daily_prices')
        rows: []
    expect:
      format: csv
      rows: |
        entry_price_usd,entry_shares
        30,333
        60,167
        50000,1
