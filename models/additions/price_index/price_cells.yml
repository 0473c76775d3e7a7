models:
  - name: price_cells
    description: >
      One row per series, way of dating, item, day and band of lead time (ours): the means of its fares' ln(price) and
      ln(1 + lead), and its weight. Each day's weights have a mean of 1.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: step
        description: '{{ doc("price_step") }}'
      - name: day
        description: '{{ doc("price_day") }}'
      - name: item
        description: '{{ doc("price_item") }}'
      - name: band_term
        description: The term of its band of lead time, from -2 downwards. The var price_lead_bands gives the bands.
      - name: fares
        description: '{{ doc("period_fares") }}'
      - name: ln_price
        description: The mean of their ln(price), in the series' currency.
      - name: ln_lead
        description: The mean of their ln(1 + lead days).
      - name: weight
        description: Its route's weight, over the mean weight of that day's cells.

unit_tests:
  - name: a_cell_is_an_item_day_and_band_and_a_days_weights_have_a_mean_of_one
    description: Leads of 3 and 6 days share a band, and 7 starts the next. ln 0.5 and ln 2 average to 0.
    model: price_cells
    given:
      - input: ref('judged_fares')
        format: csv
        rows: |
          day,item,lead_days,price,weight,exclusion
          2023-06-01,a,3,0.5,10,
          2023-06-01,a,6,2,10,
          2023-06-01,a,6,999,10,implausible
          2023-06-01,a,7,1,10,
          2023-06-01,b,7,1,40,
          2023-06-02,b,7,1,40,
    expect:
      format: csv
      rows: |
        day,item,band_term,fares,ln_price,weight
        2023-06-01,a,-4,2,0,0.5
        2023-06-01,a,-5,1,0,0.5
        2023-06-01,b,-5,1,0,2
        2023-06-02,b,-5,1,0,1
