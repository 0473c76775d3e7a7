models:
  - name: all_series
    description: >
      One row per series: the six regional ones, World, and the user's markets.
    config:
      tags: [seeds_only]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: series_name
        description: Its label.
      - name: kind
        description: One of regional, world and market.
      - name: currency
        description: The currency of its values.
