models:
  - name: price_cells
    description: >
      One row per series, way of dating, period and item (ours): the mean ln(price) of the item's fares in that period,
      of those searched before the as-of date. An item is the trip points, the number of flights and the band of lead
      time.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: period
        description: '{{ doc("price_period") }}'
      - name: period_start
        description: '{{ doc("period_start") }}'
      - name: trip_points
        description: Where the trip starts, breaks and ends, in order, such as LIS-PAR-LIS.
      - name: flights
        description: '{{ doc("flights") }}'
      - name: lead_band
        description: The first day of the band of lead time, from the var price_lead_bands.
      - name: fares
        description: How many fares the cell holds.
      - name: ln_price
        description: The mean of their ln(price), in the series' currency.

unit_tests:
  - name: a_cell_is_an_item_in_a_week_or_month
    description: >
      Leads of 3 and 6 days share a band, and 7 starts the next. The searches fall in two months but one week. Sunday's
      flights are in that week too, and Monday's are in the next. ln 0.5 and ln 2 average to 0. The search
      on the as-of date does not count yet.
    model: price_cells
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2023-06-02}]}
      - input: ref('searched_fares')
        format: csv
        rows: |
          search_date,flight_date,lead_days,price
          2023-05-29,2023-06-04,6,0.5
          2023-06-01,2023-06-04,3,2
          2023-05-29,2023-06-05,7,1
          2023-06-02,2023-06-05,3,9
    expect:
      format: csv
      rows: |
        dated_by,period,period_start,lead_band,fares,ln_price
        flight,week,2023-05-29,3,2,0
        flight,week,2023-06-05,7,1,0
        flight,month,2023-06-01,3,2,0
        flight,month,2023-06-01,7,1,0
        search,week,2023-05-29,3,2,0
        search,week,2023-05-29,7,1,0
        search,month,2023-05-01,3,1,-0.69314718056
        search,month,2023-06-01,3,1,0.69314718056
        search,month,2023-05-01,7,1,0
