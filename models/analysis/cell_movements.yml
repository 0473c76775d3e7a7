models:
  - name: cell_movements
    description: >
      One row per pair of days that is due, regional series, route, carrier and currency priced on either day: how
      much its mean price moved through the fare in its own currency, and how much through the exchange rate (ours).
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, priced_date, base_priced_date, flights, airports, carrier, currency]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: priced_date
        description: '{{ doc("analysis_priced_date") }}'
      - name: base_priced_date
        description: '{{ doc("analysis_base_priced_date") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: airports
        description: '{{ doc("analysis_airports") }}'
      - name: carrier
        description: '{{ doc("analysis_carrier") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: priced
        description: '{{ doc("analysis_priced") }}'
      - name: base_priced
        description: The same on the base priced date.
      - name: priced_km
        description: '{{ doc("analysis_priced_km") }}'
      - name: base_priced_km
        description: The same on the base priced date.
      - name: priced_usd
        description: '{{ doc("analysis_priced_usd") }}'
      - name: base_priced_usd
        description: The same on the base priced date.
      - name: is_like_for_like
        description: True if the cell was priced on both days. If not, its movement is inferred from the others.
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
          series,flight_date,airports,currency,priced,priced_km,priced_usd,priced_amount
          EUEUE,2021-03-01,LHR-MAD,EUR,1,1000,100,100
          EUEUE,2021-03-02,LHR-MAD,EUR,2,2000,600,300
          EUEUE,2021-03-01,LHR-FCO,EUR,1,1000,40,40
          EUEUE,2021-03-02,LHR-ATH,EUR,1,1000,600,300
          ASASE,2021-03-01,SIN-KUL,USD,1,300,50,50
          ASASE,2021-03-02,SIN-KUL,USD,1,300,100,100
          ASASE,2021-03-02,SIN-NRT,USD,1,5400,500,500
      - input: ref('comparisons')
        rows: [{series: SKWWE, priced_date: 2021-03-02, base_priced_date: 2021-03-01, is_due: true}]
      - input: ref('km_weights')
        rows:
          - {series: SKWWE, regional_series: EUEUE, flight_date: 2021-03-01}
          - {series: SKWWE, regional_series: ASASE, flight_date: 2021-03-02}
    expect:
      format: csv
      rows: |
        airports,is_like_for_like,by_fare_usd,by_rate_usd
        LHR-MAD,true,75,125
        LHR-FCO,false,30,50
        LHR-ATH,false,150,250
        SIN-KUL,true,50,0
        SIN-NRT,false,0,0
