models:
  - name: xal_holdings
    description: >
      One row per member and trading day: what the closing level is made of (§5.1).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [date, ticker]
    data_tests:
      - one_row_per:
          arguments:
            columns: [date, ticker]
          config:
            tags: [full_history]
    columns:
      - name: date
        data_type: date
        description: '{{ doc("xal_date") }}'
      - name: ticker
        data_type: string
        description: '{{ doc("xal_ticker") }}'
      - name: shares
        data_type: double
        description: '{{ doc("xal_shares") }}'
      - name: price_usd
        data_type: double
        description: '{{ doc("xal_price_usd") }}'
      - name: is_carried
        data_type: boolean
        description: '{{ doc("xal_is_carried") }}'
      - name: value_usd
        data_type: double
        description: Shares times price.
      - name: weight
        data_type: double
        description: The member's share of the index at the close, from 0 to 1.
