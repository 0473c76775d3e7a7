models:
  - name: price_indices
    description: >
      One row per series, way of dating and period with enough fares: the price index (ours). It compares like trips
      with like, so it does not move when routes join or leave the data. It is computed from offers, for every market,
      and for the six regional series when there are no tickets.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, dated_by, period, period_start]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, dated_by, period, period_start]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: dated_by
        data_type: string
        description: '{{ doc("dated_by") }}'
      - name: period
        data_type: string
        description: '{{ doc("price_period") }}'
      - name: period_start
        data_type: date
        description: '{{ doc("period_start") }}'
      - name: value
        data_type: double
        description: >
          The level of fares in the series' currency. The base, which is 100, is the chain's first row that is not
          partial, or else its first.
      - name: items
        data_type: bigint
        description: '{{ doc("items") }}'
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'
      - name: is_provisional
        data_type: boolean
        description: >
          A search on or after the as-of date can still add fares to a week that the period touches, or bring fares
          within reach, so its value and its change may move.
      - name: is_new_base
        data_type: boolean
        description: '{{ doc("is_new_base") }}'
      - name: standard_error
        data_type: double
        description: '{{ doc("change_standard_error") }}'
      - name: change
        data_type: double
        description: >
          The change since the row before, as a share of that row's value. It is empty for a chain's first row.
      - name: days
        data_type: bigint
        description: '{{ doc("period_days") }}'
      - name: is_partial
        data_type: boolean
        description: '{{ doc("is_partial") }}'
      - name: chain
        data_type: integer
        description: '{{ doc("price_chain") }}'
      - name: ln_level
        data_type: double
        description: '{{ doc("ln_level") }}'

unit_tests:
  - name: the_base_is_the_first_row_of_a_chain_that_is_not_partial_or_else_its_first
    description: The exponential of -1000 is 0.
    model: price_indices
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2023-07-30}]}
      - {input: ref('series_windows'), rows: [{series: M, min_lead_days: 3}]}
      - {input: ref('fare_counts'), rows: []}
      - {input: ref('price_errors'), rows: []}
      - input: ref('price_periods')
        rows:
          - &week {series: M, dated_by: search, period: week, period_start: 2023-06-05, chain: 1, is_partial: true,
                   ln_level: -999}
          - {<<: *week, period_start: 2023-06-12, previous_start: 2023-06-05, is_partial: false, ln_level: 1}
          - {<<: *week, period_start: 2023-06-19, chain: 2, ln_level: 5}
      - input: ref('period_items')
        format: csv
        rows: |
          series,dated_by,period,period_start
          M,search,week,2023-06-05
          M,search,week,2023-06-12
          M,search,week,2023-06-19
    expect:
      format: csv
      rows: |
        period_start,value,is_new_base
        2023-06-05,0,true
        2023-06-12,100,false
        2023-06-19,100,true

  - name: a_period_is_provisional_while_a_week_that_it_touches_can_gain_fares
    description: >
      The as-of date is Saturday 1 July. A search that day falls in June's last week, and finds flights from the week
      after. The series FAR has fares beyond its reach in that last week, which another search would bring in.
    model: price_indices
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2023-07-01}]}
      - {input: ref('series_windows'), rows: [{series: M, min_lead_days: 3}, {series: FAR, min_lead_days: 3}]}
      - input: ref('fare_counts')
        rows: [{series: FAR, dated_by: flight, outcome: beyond_reach, first_day: 2023-07-02}]
      - {input: ref('price_errors'), rows: []}
      - input: ref('price_periods')
        format: csv
        rows: |
          series,dated_by,period,period_start,period_end
          M,search,week,2023-06-19,2023-06-25
          M,search,month,2023-06-01,2023-06-30
          M,flight,month,2023-06-01,2023-06-30
          M,flight,day,2023-07-03,2023-07-03
          FAR,flight,month,2023-06-01,2023-06-30
      - input: ref('period_items')
        format: csv
        rows: |
          series,dated_by,period,period_start
          M,search,week,2023-06-19
          M,search,month,2023-06-01
          M,flight,month,2023-06-01
          M,flight,day,2023-07-03
          FAR,flight,month,2023-06-01
    expect:
      format: csv
      rows: |
        series,dated_by,period,is_provisional
        M,search,week,false
        M,search,month,true
        M,flight,month,false
        M,flight,day,true
        FAR,flight,month,true
