models:
  - name: stg_xal_actions
    description: >
      One row per corporate action (§7). Ordinary dividends are left out: this is a price index.
    config:
      materialized: view
    columns:
      - name: ex_date
        description: The first day on which the stock trades with the action done.
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: action
        description: '{{ doc("xal_action") }}'
      - name: ratio
        description: '{{ doc("xal_ratio") }}'
      - name: amount_usd
        description: '{{ doc("xal_amount_usd") }}'
      - name: other_ticker
        description: '{{ doc("xal_other_ticker") }}'
