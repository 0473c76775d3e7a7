models:
  - name: period_items
    description: >
      One row per series, way of dating, period and item (ours): the item's weight in the period, and its mean ln(price)
      once the days' levels and the lead terms are taken out. If the fit were exact, that would be the same in each
      period.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: period
        description: '{{ doc("price_period") }}'
      - name: period_start
        description: '{{ doc("period_start") }}'
      - name: item
        description: '{{ doc("price_item") }}'
      - name: weight
        description: The sum of its cells' weights.
      - name: ln_price
        description: The weighted mean of what is left of its cells' ln(price).
