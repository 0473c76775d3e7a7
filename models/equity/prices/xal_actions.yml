models:
  - name: xal_actions
    description: >
      One row per corporate action other than a rename, on the trading day before whose open it applies (§7).
    columns:
      - name: stock_id
        description: '{{ doc("xal_stock_id") }}'
      - name: ticker
        description: '{{ doc("xal_ticker") }}'
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: previous_date
        description: '{{ doc("xal_previous_date") }}'
      - name: action
        description: '{{ doc("xal_action") }}'
      - name: ratio
        description: '{{ doc("xal_ratio") }}'
      - name: amount_usd
        description: '{{ doc("xal_amount_usd") }}'
      - name: other_ticker
        description: '{{ doc("xal_other_ticker") }}'
      - name: other_stock_id
        description: The stock that enters in a replacement.
      - name: action_number
        description: >
          The order of a stock's actions: by ex-date, then split, special dividend, spin-off and the rest.
