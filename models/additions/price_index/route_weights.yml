models:
  - name: route_weights
    description: >
      One row per series and direction of a route that the user has weighted (ours). A row of the seed serves both
      directions, unless the other has its own.
    config:
      tags: [seeds_only]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: origin_id
        description: '{{ doc("route_origin_id") }}'
      - name: destination_id
        description: '{{ doc("route_destination_id") }}'
      - name: weight
        description: The weight, as it was given.
