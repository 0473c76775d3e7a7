models:
  - name: currencies_used
    description: One row per currency and day on which prices were given in it, with the age of its rate (§5.2).
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [currency, price_date]
    data_tests:
      - one_row_per:
          arguments:
            columns: [currency, price_date]
          config:
            tags: [full_history]
    columns:
      - name: currency
        data_type: string
        description: '{{ doc("currency") }}'
      - name: price_date
        data_type: date
        description: '{{ doc("price_date") }}'
      - name: tickets
        data_type: bigint
        description: How many ticket records were priced in it that day.
      - name: offers
        data_type: bigint
        description: How many offers were priced in it that day.
      - name: rate_age_days
        data_type: integer
        description: >
          Days from the rate's quote to its use. Null if there is no rate, so that those prices count as missing.
