models:
  - name: sale_counts
    description: >
      One row per month, currency, outcome and unlisted airport (ours): what became of every row of sales.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [month, currency, outcome, unlisted_code]
    data_tests:
      - one_row_per:
          arguments:
            columns: [month, currency, outcome, unlisted_code]
          config:
            tags: [full_history]
    columns:
      - name: month
        data_type: date
        description: '{{ doc("sale_month") }}'
      - name: currency
        data_type: string
        description: The currency in which they paid.
      - name: outcome
        data_type: string
        description: >
          `counted`, or the first reason why not: `no_price` (the price, currency or passengers are missing or too large),
          `not_yet_sold` (the month starts on or after the as-of date), `unknown_airport`, `in_no_market`, or `no_rate`
          (a market that takes them lacks a rate to convert them).
      - name: unlisted_code
        data_type: string
        description: The origin, or else the destination, if the seeds do not list it.
      - name: sale_rows
        data_type: bigint
        description: '{{ doc("sale_rows") }}'
      - name: passengers
        data_type: bigint
        description: How many passengers they have. Rows with no price give none.
      - name: rate_age_days
        data_type: integer
        description: '{{ doc("sale_rate_age_days") }}'

unit_tests:
  - name: every_sale_has_one_outcome_however_many_markets_take_it
    description: Two markets take the sales of each of the carriers A and B, and one has no rate for those of B.
    model: sale_counts
    given:
      - input: ref('sold_routes')
        format: csv
        rows: |
          month,carrier,origin,origin_id,destination,destination_id,currency,sale_rows,passengers,exclusion
          2024-01-01,A,AAA,1,BBB,2,BRL,1,10,
          2024-01-01,B,AAA,1,BBB,2,BRL,2,20,
          2024-01-01,C,AAA,1,BBB,2,BRL,3,30,
          2024-01-01,D,AAA,1,ZZZZ,,BRL,4,40,unknown_airport
      - input: ref('series_sales')
        format: csv
        rows: |
          series,month,carrier,origin,destination,currency,revenue
          M,2024-01-01,A,AAA,BBB,BRL,1
          N,2024-01-01,A,AAA,BBB,BRL,1
          M,2024-01-01,B,AAA,BBB,BRL,1
          N,2024-01-01,B,AAA,BBB,BRL,
    expect:
      format: csv
      rows: |
        outcome,unlisted_code,sale_rows,passengers
        counted,,1,10
        no_rate,,2,20
        in_no_market,,3,30
        unknown_airport,ZZZZ,4,40
