models:
  - name: sales_indices
    description: >
      One row per market and month of sale (ours): what its passengers paid, and a price index that compares each
      carrier and route only with itself.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, month]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, month]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: month
        data_type: date
        description: '{{ doc("sale_month") }}'
      - name: passengers
        data_type: bigint
        description: '{{ doc("sale_passengers") }}'
      - name: average_fare
        data_type: double
        description: Revenue over passengers, in the market's currency.
      - name: yield
        data_type: double
        description: >
          Revenue over passenger-km, in the market's currency. Sales at an airfield that the seed lacks are no part of
          it.
      - name: value
        data_type: double
        description: >
          The level of fares, against 100 in the first month of its chain. It is empty if the month earned nothing.
      - name: is_new_base
        data_type: boolean
        description: '{{ doc("is_new_base") }}'

unit_tests:
  - name: averages_are_by_passenger_and_each_chain_starts_at_100
    description: >
      The sale with no distance counts in the average fare, and not in the yield. The one with no rate counts in
      neither.
    model: sales_indices
    given:
      - input: ref('series_sales')
        format: csv
        rows: |
          series,month,passengers,revenue,km
          M,1900-02-01,3,300,200
          M,1900-02-01,1,500,
          M,1900-02-01,9,,200
          M,1900-03-01,1,50,200
          M,1900-04-01,1,50,200
      - input: ref('price_index_fits')
        format: csv
        rows: |
          series,dated_by,term,chain,effect
          M,sale,31,1,0
          M,sale,59,1,0
          M,sale,90,2,0
          M,search,31,1,5
    expect:
      format: csv
      rows: |
        month,passengers,average_fare,yield,value,is_new_base
        1900-02-01,4,200,0.5,100,true
        1900-03-01,1,50,0.25,100,false
        1900-04-01,1,50,0.25,100,true
