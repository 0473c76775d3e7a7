models:
  - name: cell_movements
    description: >
      One row per comparison, and regional series, route, carrier and currency priced on either side: how
      much its mean price moved through the fare in its own currency, and how much through the exchange rate (ours).
    config:
      materialized: working_view
      tags: [scoped]
      meta:
        reads: {compared_days: due_comparisons, yield_cells: compared_days, km_weights: compared_days}
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: period
        description: '{{ doc("analysis_period") }}'
      - name: regional_series
        description: The series that the itineraries belong to. It differs from `series` only in World.
      - name: flights
        description: '{{ doc("flights") }}'
      - name: airports
        description: '{{ doc("analysis_airports") }}'
      - name: carrier
        description: '{{ doc("analysis_carrier") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: weighted_count
        description: Its number of prices, times the weight of one km.
      - name: base_weighted_count
        description: The same on the base side.
      - name: weighted_km
        description: Its priced km, times that weight. Over a comparison's cells they sum to 1.
      - name: base_weighted_km
        description: The same on the base side.
      - name: weighted_usd
        description: Its prices, times that weight. Over a comparison's cells they sum to the RRPK.
      - name: base_weighted_usd
        description: The same on the base side.
      - name: is_like_for_like
        description: True if the cell was priced on both sides. If not, its movement is inferred from the others.
      - name: by_fare_usd
        description: The change in its mean USD price that is due to the fare.
      - name: by_rate_usd
        description: The change in its mean USD price that is due to the exchange rate.

unit_tests:
  - name: a_price_moves_by_its_fare_and_by_its_rate
    description: >
      100 EUR at 1 USD becomes 150 EUR at 2 USD. The fare's 50 EUR count at the mean rate, 1.5, and the rate's 1 USD at
      the mean fare, 125. The new and the lost route move in the same proportions. In Asia only a tenth of the km is
      like for like, so nothing is inferred from it.
    model: cell_movements
    given:
      - input: ref('yield_cells')
        format: csv
        rows: |
          series,flight_date,flights,airports,currency,priced,priced_km,priced_usd,priced_amount
          EUEUE,2021-03-01,1,LHR-MAD,EUR,1,1000,100,100
          EUEUE,2021-03-02,1,LHR-MAD,EUR,2,2000,600,300
          EUEUE,2021-03-01,1,LHR-FCO,EUR,1,1000,40,40
          EUEUE,2021-03-02,1,LHR-ATH,EUR,1,1000,600,300
          ASASE,2021-03-01,1,SIN-KUL,USD,1,300,50,50
          ASASE,2021-03-02,1,SIN-KUL,USD,1,300,100,100
          ASASE,2021-03-02,1,SIN-NRT,USD,1,5400,500,500
      - input: ref('compared_days')
        format: sql
        rows: |
          select 'SKWWE' as series, date '2021-03-02' as flight_date, 'day' as period, is_base, priced_date, 1 as share
          from (values (true, date '2021-03-01'), (false, date '2021-03-02')) as days (is_base, priced_date)
      - input: ref('km_weights')
        format: csv
        rows: |
          series,regional_series,flight_date,flights,weight_per_km
          SKWWE,EUEUE,2021-03-01,1,1
          SKWWE,EUEUE,2021-03-02,1,1
          SKWWE,ASASE,2021-03-01,1,1
          SKWWE,ASASE,2021-03-02,1,1
    expect:
      format: csv
      rows: |
        airports,is_like_for_like,by_fare_usd,by_rate_usd
        LHR-MAD,true,75,125
        LHR-FCO,false,30,50
        LHR-ATH,false,150,250
        SIN-KUL,true,50,0
        SIN-NRT,false,0,0
