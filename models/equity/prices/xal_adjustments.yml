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
