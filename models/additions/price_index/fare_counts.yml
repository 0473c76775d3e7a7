models:
  - name: fare_counts
    description: >
      One row per series, way of dating and outcome (ours): how many fares the price index counted, and why not the
      others.
    config:
      materialized: table
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, dated_by, outcome]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: dated_by
        data_type: string
        description: '{{ doc("dated_by") }}'
      - name: outcome
        data_type: string
        description: >
          `counted`, or why not: `no_weight` (the series has weights, and the route has none), `beyond_reach` (the
          flight is too far ahead for so few days of searching), `implausible`, or `not_linked` (no shared items link
          its day to the chain).
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'
      - name: first_day
        data_type: date
        description: The first day of those fares.
      - name: last_day
        data_type: date
        description: Their last day.

unit_tests:
  - name: a_fare_counts_only_on_a_day_that_has_a_level
    model: fare_counts
    given:
      - {input: ref('price_levels'), rows: [{series: M, dated_by: flight, day: 2023-06-01, chain: 1}]}
      - input: ref('judged_fares')
        format: csv
        rows: |
          series,dated_by,day,exclusion
          M,flight,2023-06-01,
          M,flight,2023-06-01,implausible
          M,flight,2023-06-02,
          M,flight,2023-06-03,
    expect:
      format: csv
      rows: |
        outcome,fares,first_day,last_day
        counted,1,2023-06-01,2023-06-01
        implausible,1,2023-06-01,2023-06-01
        not_linked,2,2023-06-02,2023-06-03
