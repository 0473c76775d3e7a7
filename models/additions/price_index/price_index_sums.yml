models:
  - name: price_index_sums
    description: >
      One row per series, way of dating and period with enough fares (ours): the sums that least squares needs for the
      window that ends with that period. They cover the items that are in two or more of its periods, and are empty if
      there is none. A period's age is how many weeks or months it lies before the window's last.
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
      - name: period_number
        description: A count of weeks or months, which rises by one from each period to the next.
      - name: items
        description: '{{ doc("items") }}'
      - name: fares
        description: '{{ doc("period_fares") }}'
      - name: links
        description: >
          For each pair of ages, in the order (0, 1), (0, 2) ... (1, 2) ...: the items that are in both periods, each
          counted as one over its number of cells in the window.
      - name: deviations
        description: For each age from 0, the sum of that period's cells, each less its item's mean.
      - name: squares
        description: The sum of the squares of those differences, over the whole window.
      - name: repeat_cells
        description: How many cells there are beyond each item's first.

unit_tests:
  - name: a_window_counts_calendar_periods_and_skips_small_ones
    description: >
      The window is three months. February has 29 fares, so it has no row and takes no part. In March's window, item A
      goes from 1 to 3, which is 1 either side of its mean, and B is seen once. June is too late to reach March.
    model: price_index_sums
    overrides: {vars: {price_window_periods: 2}}
    given:
      - input: ref('price_cells')
        format: sql
        rows: |
          select
              'M' as series, 'flight' as dated_by, 'month' as period, cast(day as date) as period_start, trip_points,
              1 as flights, 3 as lead_band, fares, cast(ln_price as double) as ln_price
          from (
              values
              ('2023-01-01', 'A', 30, 1), ('2023-02-01', 'A', 29, 9), ('2023-03-01', 'A', 20, 3),
              ('2023-03-01', 'B', 10, 7), ('2023-06-01', 'A', 30, 5)
          ) as cells (day, trip_points, fares, ln_price)
    expect:
      format: csv
      rows: |
        period_start,items,fares,squares,repeat_cells
        2023-01-01,1,30,,
        2023-03-01,2,30,2,1
        2023-06-01,1,30,,
