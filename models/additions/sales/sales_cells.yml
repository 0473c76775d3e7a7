models:
  - name: sales_cells
    description: >
      One row per market, month and item that earned something (ours): the ln of its average fare, and its share of the
      month's revenue. It has the form of price_cells, with a month for both the step and the day, so one solver fits
      both.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: Always `sale`, which keeps these fits apart from those of offers.
      - name: step
        description: The month, as a number that rises by one each month.
      - name: day
        description: '{{ doc("sale_month") }}'
      - name: item
        description: The carrier, origin and destination.
      - name: band_term
        description: Null, since sales have no lead time.
      - name: weight
        description: The item's share of the market's revenue in that month.
      - name: ln_price
        description: The ln of its average fare.
      - name: ln_lead
        description: Null, since sales have no lead time.

unit_tests:
  - name: a_cell_has_its_average_fare_and_weighs_its_share_of_the_revenue
    description: Each fare is 1, whose ln is 0. Free seats, and sales with no rate, make no cell.
    model: sales_cells
    given:
      - input: ref('series_sales')
        format: csv
        rows: |
          series,month,carrier,origin,destination,passengers,revenue
          M,2023-12-01,G3,AAA,BBB,2,1
          M,2023-12-01,G3,AAA,BBB,1,2
          M,2023-12-01,G3,AAA,BBB,9,
          M,2023-12-01,G3,BBB,AAA,1,1
          M,2023-12-01,AD,AAA,BBB,5,0
          M,2024-01-01,G3,AAA,BBB,7,7
    expect:
      format: csv
      rows: |
        step,item,weight,ln_price
        24288,G3 AAA BBB,0.75,0
        24288,G3 BBB AAA,0.25,0
        24289,G3 AAA BBB,1,0
