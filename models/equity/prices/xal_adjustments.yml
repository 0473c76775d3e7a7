models:
  - name: xal_adjustments
    description: >
      One row per split, special dividend, spin-off and rights issue: what it does to the stock's last price and to
      the shares held (§7; the treatments are ours). Until the stock closes again, each starts where the last ended.
    columns:
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: step
        description: Counts the stock's adjustments in order, from 1.
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: action
        description: '{{ doc("xal_action") }}'
      - name: price_before_usd
        description: The last price before this action.
      - name: price_after_usd
        description: That price, adjusted for the action.
      - name: share_factor
        description: '{{ doc("xal_share_factor") }}'

unit_tests:
  - name: xal_each_action_adjusts_price_and_shares
    model: xal_adjustments
    description: >
      Every stock closed at 40. One right per share at 10 gives (40 + 10) / 2 = 25, and 40 / 25 = 1.6 times the
      shares. Rights at the price itself are not in the money.
    given:
      - input: ref('xal_actions')
        format: csv
        rows: |
          stock_id,date,action_number,action,ratio,amount_usd
          split,2024-02-01,1,split,2,
          reverse,2024-02-01,1,split,0.25,
          special,2024-02-01,1,special_dividend,,3
          spin_off,2024-02-01,1,spin_off,,8
          rights,2024-02-01,1,rights,1,10
          idle_rights,2024-02-01,1,rights,1,40
      - input: ref('xal_closes')
        format: csv
        rows: |
          stock_id,date,close_usd
          split,2024-01-31,40
          reverse,2024-01-31,40
          special,2024-01-31,40
          spin_off,2024-01-31,40
          rights,2024-01-31,40
          idle_rights,2024-01-31,40
    expect:
      format: csv
      rows: |
        stock_id,price_after_usd,share_factor
        split,20,2
        reverse,160,0.25
        special,37,1
        spin_off,32,1
        rights,25,1.6
        idle_rights,40,1

  - name: xal_two_actions_on_one_day
    model: xal_adjustments
    description: The dividend comes off the split price, 40 / 2 - 1. The next split starts from the next close.
    given:
      - input: ref('xal_actions')
        format: csv
        rows: |
          stock_id,date,action_number,action,ratio,amount_usd
          A,2024-02-01,1,split,2,
          A,2024-02-01,2,special_dividend,,1
          A,2024-02-02,3,split,3,
      - input: ref('xal_closes')
        format: csv
        rows: |
          stock_id,date,close_usd
          A,2024-01-31,40
          A,2024-02-01,18
    expect:
      format: csv
      rows: |
        step,price_before_usd,price_after_usd,share_factor
        1,40,20,2
        2,20,19,2
        3,18,6,6
