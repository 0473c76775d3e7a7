models:
  - name: day_cells
    description: >
      One row per series, flight date, breakdown and cell: the day's itineraries, summed for the second opinions
      (ours).
    config:
      materialized: incremental
      partition_by: flight_date
      meta:
        redone_for: restated_days
        reads: {priced_itineraries: restated_days, stand_ins: restated_days, yield_cells: restated_days}
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, breakdown, cell]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: breakdown
        description: '{{ doc("doubt_breakdown") }}'
      - name: cell
        description: '{{ doc("doubt_cell") }}'
      - name: prices
        description: How many itineraries have a price.
      - name: priced_usd
        description: The sum of their prices.
      - name: priced_km
        description: The sum of their km.
      - name: paid_usd
        description: The sum of the transacted prices, whether or not their tickets are priced.
      - name: paid_km
        description: The km of the tickets that have a transacted price.
      - name: flight_date
        description: '{{ doc("flight_date") }}'
