models:
  - name: price_indices
    description: >
      One row per series, way of dating and period with enough fares: the price index (ours). It is computed from
      offers, for every market, and for the six regional series when there are no tickets. The method is a
      time-product-dummy regression on a rolling window, with a mean splice.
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
        description: The level of fares in the series' currency, where the latest new base is 100.
      - name: items
        data_type: bigint
        description: '{{ doc("items") }}'
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'
      - name: is_provisional
        data_type: boolean
        description: A search on or after the as-of date can still add fares to the period, so its value may change.
      - name: is_new_base
        data_type: boolean
        description: '{{ doc("is_new_base") }}'
      - name: standard_error
        data_type: double
        description: '{{ doc("change_standard_error") }}'
      - name: change
        data_type: double
        description: >
          The change since the row before, as a share of that row's value. It is empty unless shared items link the two.

unit_tests:
  - name: a_period_that_can_still_gain_fares_is_provisional
    description: >
      The as-of date is Friday 30 June. A search that day can find a flight on Monday, which may be Sunday in UTC. So the
      week is open by flight date, and June is not, unless the market counts flights on the day of the search.
    model: price_indices
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2023-06-30}]}
      - input: ref('series_windows')
        format: sql
        rows: select 'M' as series, 3 as min_lead_days union all select 'NOW' as series, 0 as min_lead_days
      - input: ref('price_index_fits')
        format: csv
        rows: |
          series,dated_by,period,period_start,ln_level
          M,flight,week,2023-06-19,0
          M,flight,week,2023-06-26,0
          M,flight,month,2023-06-01,0
          NOW,flight,month,2023-06-01,0
          M,search,month,2023-05-01,0
          M,search,month,2023-06-01,0
    expect:
      format: csv
      rows: |
        series,dated_by,period,period_start,value,is_provisional
        M,flight,week,2023-06-19,100,false
        M,flight,week,2023-06-26,100,true
        M,flight,month,2023-06-01,100,false
        NOW,flight,month,2023-06-01,100,true
        M,search,month,2023-05-01,100,false
        M,search,month,2023-06-01,100,true
