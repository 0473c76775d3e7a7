models:
  - name: stg_market_weights
    description: One row per series and route to which the user has given a weight in the price index (ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: origin
        description: The code of the place where the trip starts.
      - name: destination
        description: The code of its next trip point.
      - name: weight
        description: The weight, as it was given.
