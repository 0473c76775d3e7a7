models:
  - name: xal_divisor_changes
    description: >
      One row per change of the divisor, with its cause (§5.1). Each keeps the level where it was, except the index's
      own splits (§3).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [date, step]
    data_tests:
      - one_row_per:
          arguments:
            columns: [date, step]
          config:
            tags: [full_history]
    columns:
      - name: date
        data_type: date
        description: The first trading day whose level uses the new divisor.
      - name: step
        data_type: integer
        description: '{{ doc("xal_step") }}'
      - name: cause
        data_type: string
        description: >
          One of `base`, `index_split`, `rebalance`, `special_dividend`, `spin_off`, `replacement` and `removal`.
      - name: ticker
        data_type: string
        description: The member whose action it is. Null for a change to the whole index.
      - name: previous_divisor
        data_type: double
        description: The divisor before the change. Null at the base.
      - name: divisor
        data_type: double
        description: '{{ doc("xal_divisor") }}'

unit_tests:
  - name: xal_divisor_absorbs_all_but_an_exit_price
    model: xal_divisor_changes
    description: >
      The value is 1,000. A loss of 200 on an exit leaves the divisor alone, and removing 400 of the other 800
      halves it. The split of the index doubles it.
    given:
      - input: ref('xal_value_changes')
        format: csv
        rows: |
          date,step,cause,change_usd
          1998-05-01,1,exit_price,-200
          1998-05-01,2,removal,-400
      - input: ref('xal_market_values')
        format: csv
        rows: |
          date,value_usd
          1998-04-17,1000
          1998-04-30,1000
      - input: ref('xal_trading_days')
        format: csv
        rows: |
          date,previous_date
          1998-05-01,1998-04-30
      - input: ref('xal_period')
        format: csv
        rows: |
          base_date,base_level,last_open_date
          1998-04-17,100,1998-06-01
      - input: ref('xal_index_splits')
        format: csv
        rows: |
          effective_date,ratio
          1998-05-18,2
          1999-03-23,2
    expect:
      format: csv
      rows: |
        date,cause,divisor
        1998-04-17,base,10
        1998-05-01,removal,5
        1998-05-18,index_split,10
