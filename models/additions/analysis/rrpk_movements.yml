models:
  - name: rrpk_movements
    description: >
      One row per comparison, and one for each of the routes and carriers that moved it most: the change in RRPK that
      is due to fares, currency and mix (ours). It leaves the divisor out, so a new divisor restates nothing here.
    config:
      materialized: incremental
      partition_by: flight_date
      meta:
        redone_for: due_comparisons
        reads: {comparisons: due_comparisons}
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, period, breakdown, place]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: period
        description: '{{ doc("analysis_period") }}'
      - name: priced_date
        description: '{{ doc("analysis_priced_date") }}'
      - name: base_priced_date
        description: '{{ doc("analysis_base_priced_date") }}'
      - name: breakdown
        description: "`total` for the whole change, else `route` or `carrier`."
      - name: place
        description: '{{ doc("analysis_place") }}'
      - name: name
        description: '{{ doc("analysis_name") }}'
      - name: fares
        description: '{{ doc("analysis_fares_part") }}'
      - name: currency
        description: '{{ doc("analysis_currency_part") }}'
      - name: mix
        description: '{{ doc("analysis_mix_part") }}'
      - name: like_for_like_share
        description: '{{ doc("analysis_like_for_like_share") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: more_of_a_dear_route_is_mix
    description: >
      Two routes of 1 km cost 1 and 3 USD, and no price moves. Their tickets go from 2 and 2 to 1 and 3, so RRPK goes
      from 2 to 2.5. Against the mean of 2.25, the cheap route gives -1/4 x -1.25 and the dear one 1/4 x 0.75.
    model: rrpk_movements
    given:
      - input: ref('comparisons')
        format: csv
        rows: |
          series,flight_date,period,priced_date,base_priced_date,rrpk,base_rrpk
          EUEUE,2021-03-02,day,2021-03-02,2021-03-01,2.5,2
      - input: ref('cell_movements')
        format: sql
        rows: |
          select
              'EUEUE' as series, date '2021-03-02' as flight_date, 'day' as period, airports, 'BA' as carrier,
              before / 4 as base_weighted_count, before / 4 as base_weighted_km, before / 4 * usd as base_weighted_usd,
              after / 4 as weighted_count, after / 4 as weighted_km, after / 4 * usd as weighted_usd,
              true as is_like_for_like, 0 as by_fare_usd, 0 as by_rate_usd
          from (values ('LHR-MAD', 1, 2, 1), ('LHR-GVA', 3, 2, 3)) as routes (airports, usd, before, after)
    expect:
      format: csv
      rows: |
        breakdown,place,name,fares,currency,mix
        total,1,,0,0,0.5
        carrier,1,BA,0,0,0.5
        route,1,LHR-MAD,0,0,0.3125
        route,2,LHR-GVA,0,0,0.1875
