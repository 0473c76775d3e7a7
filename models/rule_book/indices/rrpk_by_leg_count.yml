models:
  - name: rrpk_by_leg_count
    description: >
      One row per series, flight date and number of flights: priced USD over priced km (§5.2). On a thin day, tickets
      that were not retained take their transacted price (§4.6). World pools the six (§5.4).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, flights]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, flights]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: flights
        data_type: integer
        description: '{{ doc("flights") }}'
      - name: total_km
        data_type: double
        description: '{{ doc("total_km") }}'
      - name: priced_usd
        data_type: double
        description: The sum of the prices that entered the index.
      - name: priced_km
        data_type: double
        description: The km of the itineraries that have such a price.
      - name: rrpk
        data_type: double
        description: '{{ doc("rrpk") }}'

unit_tests:
  - name: rrpk_is_priced_usd_over_priced_km
    description: >
      Europe is not thin: 100 / 1,000. Asia is, and adds its fallback: (100 + 500) / (1,000 + 2,000). North America's
      stand-ins give 50 / 1,000, and weigh 4 times in World: (100 + 600 + 200) / (1,000 + 3,000 + 4,000) = 0.1125.
      No two-flight ticket is priced.
    model: rrpk_by_leg_count
    given:
      - input: ref('leg_count_totals')
        format: csv
        rows: |
          series,flight_date,flights,total_km,offered_usd,offered_km,fallback_usd,fallback_km
          EUEUE,2021-03-01,1,3000,100,1000,500,2000
          EUEUE,2021-03-01,2,700,0,0,90,700
          ASASE,2021-03-01,1,3000,100,1000,500,2000
          NANAE,2021-03-01,1,1000,50,1000,0,0
      - input: ref('series_days')
        format: csv
        rows: |
          series,flight_date,is_thin
          EUEUE,2021-03-01,false
          ASASE,2021-03-01,true
          NANAE,2021-03-01,true
          SKWWE,2021-03-01,true
      - input: ref('world_weights')
        format: csv
        rows: |
          series,flight_date,world_weight
          EUEUE,2021-03-01,1
          ASASE,2021-03-01,1
          NANAE,2021-03-01,4
      - {input: ref('series'), rows: [{series: SKWWE}, {series: EUEUE, region_a: EU}]}
    expect:
      format: csv
      rows: |
        series,flights,total_km,rrpk
        EUEUE,1,3000,0.1
        EUEUE,2,700,
        ASASE,1,3000,0.2
        NANAE,1,1000,0.05
        SKWWE,1,10000,0.1125
        SKWWE,2,700,
