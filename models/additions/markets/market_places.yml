models:
  - name: market_places
    description: >
      One row per market, and airport or city on one of its sides, for as long as the airport is listed (ours).
    config:
      tags: [seeds_only]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: airport_id
        description: The number that stands for an airport or city in flight keys.
      - name: valid_from
        description: The first day on which the airport is listed.
      - name: valid_to
        description: The last day on which the airport is listed.
      - name: is_on_a
        description: True if side_a takes it in.
      - name: is_on_b
        description: True if side_b takes it in.
      - name: may_start
        description: True if a trip of the market may start there. In a market of one direction, only side_a may.
