models:
  - name: usual_fares
    description: >
      One row per series, way of dating, week and item (ours): the median of its fares.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: step
        description: '{{ doc("price_step") }}'
      - name: item
        description: '{{ doc("price_item") }}'
      - name: usual_price
        description: '{{ doc("usual_price") }}'
