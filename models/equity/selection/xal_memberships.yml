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

unit_tests:
  - name: xal_members_leave_and_are_replaced
    model: xal_memberships
    description: >
      The list overrides the screens. A is removed, B gives way to X and X to Y. Z is no member, so W stays out.
    given:
      - input: ref('stg_xal_constituents')
        format: csv
        rows: |
          reference_date,ticker
          2024-01-19,A
          2024-01-19,B
      - input: ref('xal_screens')
        format: csv
        rows: |
          reference_date,ticker,passed,is_overridden
          2024-01-19,Z,true,true
      - input: ref('xal_tickers')
        format: csv
        rows: |
          stock_id,ticker,first_date,last_date
          A,A,1900-01-01,9999-12-31
          B,B,1900-01-01,9999-12-31
          Z,Z,1900-01-01,9999-12-31
      - input: ref('xal_rebalances')
        format: csv
        rows: |
          reference_date
          2024-01-19
      - input: ref('xal_actions')
        format: csv
        rows: |
          stock_id,date,action,amount_usd,other_stock_id
          A,2024-02-01,removal,5,
          B,2024-02-01,replacement,,X
          X,2024-03-01,replacement,,Y
          Z,2024-02-01,replacement,,W
    expect:
      format: csv
      rows: |
        stock_id,since_date,replaced_stock_id,exit_date,exit_amount_usd
        A,2024-01-19,,2024-02-01,5
        B,2024-01-19,,2024-02-01,
        X,2024-02-01,B,2024-03-01,
        Y,2024-03-01,X,,
