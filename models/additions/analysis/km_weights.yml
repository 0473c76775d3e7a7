models:
  - name: km_weights
    description: >
      One row per series, regional series within it, flight date and leg count with a price: what one priced km weighs
      in the day's RRPK (§5.2, §5.4). The RRPK is the sum of every price times this weight.
    config:
      materialized: incremental
      partition_by: flight_date
      access: public
      contract:
        enforced: true
      meta:
        redone_for: restated_days
        reads: {yield_cells: restated_days}
        grain: [series, flight_date, regional_series, flights]
        saved_by: flight_date
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, regional_series, flights]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: regional_series
        data_type: string
        description: The series that the itineraries belong to. It differs from `series` only in World.
      - name: flights
        data_type: integer
        description: '{{ doc("flights") }}'
      - name: weight_per_km
        data_type: double
        description: The share of the day's RRPK that one priced km carries. Over all priced km it sums to 1.
      - name: priced
        data_type: bigint
        description: '{{ doc("analysis_priced") }}'
      - name: sum_usd_usd
        data_type: double
        description: '{{ doc("analysis_sum_usd_usd") }}'
      - name: sum_usd_km
        data_type: double
        description: '{{ doc("analysis_sum_usd_km") }}'
      - name: sum_km_km
        data_type: double
        description: '{{ doc("analysis_sum_km_km") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: a_priced_km_also_stands_for_the_unpriced_km_of_its_leg_count
    description: >
      Each leg count has half of the km that count, but only a quarter of the two-flight km is priced: 1/2 over 4 km and
      1/2 over 1 km. In World, these stand-ins are scaled by 2.
    model: km_weights
    given:
      - input: ref('yield_cells')
        format: csv
        rows: |
          series,flight_date,flights,lead_days,priced
          EUEUE,2021-03-01,1,5,2
          EUEUE,2021-03-01,1,6,1
          EUEUE,2021-03-01,1,,3
          EUEUE,2021-03-01,2,5,1
          EUEUE,2021-03-01,3,5,0
      - input: ref('rrpk_by_leg_count')
        format: csv
        rows: |
          series,flight_date,flights,total_km,priced_km,rrpk
          EUEUE,2021-03-01,1,4,4,0.1
          EUEUE,2021-03-01,2,4,1,0.1
          EUEUE,2021-03-01,3,9,0,
          SKWWE,2021-03-01,1,32,32,0.1
      - input: ref('world_weights')
        rows: [{series: EUEUE, flight_date: 2021-03-01, world_weight: 2}]
      - input: ref('all_series')
        rows: [{series: EUEUE, kind: regional}, {series: SKWWE, kind: world}]
    expect:
      format: csv
      rows: |
        series,regional_series,flights,weight_per_km,priced
        EUEUE,EUEUE,1,0.125,3
        EUEUE,EUEUE,2,0.5,1
        SKWWE,EUEUE,1,0.0625,3
