models:
  - name: xal_announcements
    description: >
      One row per rebalance and member, as announced three trading days before the reference date (§4.3, §6.1).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [reference_date, ticker]
    data_tests:
      - one_row_per:
          arguments:
            columns: [reference_date, ticker]
          config:
            tags: [full_history]
    columns:
      - name: announcement_date
        data_type: date
        description: '{{ doc("xal_announcement_date") }}'
      - name: reference_date
        data_type: date
        description: '{{ doc("xal_reference_date") }}'
      - name: effective_date
        data_type: date
        description: '{{ doc("xal_effective_date") }}'
      - name: ticker
        data_type: string
        description: '{{ doc("xal_ticker") }}'
      - name: price_usd
        data_type: double
        description: The price at the announcement date's close. Null if the stock had none yet.
      - name: indicative_shares
        data_type: double
        description: The shares that the member would get at that price.
      - name: is_pending
        data_type: boolean
        description: '{{ doc("xal_is_pending") }}'
