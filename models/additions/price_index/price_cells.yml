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
