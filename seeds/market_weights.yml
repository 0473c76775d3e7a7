seeds:
  - name: market_weights
    description: >
      Weights by route for the price index, which the user gives (ours). It ships empty. A series with rows here leaves
      out the fares of every route that has none. A row serves both directions, unless the other has its own.
    config:
      column_types:
        market: string
        origin: string
        destination: string
        weight: double
    columns:
      - name: market
        description: The code of a market, or of a regional series.
      - name: origin
        description: The airport or city where the trip starts, by the code that the fares use.
      - name: destination
        description: The trip's next trip point, which for a return trip is its far end.
      - name: weight
        description: Any measure of the route's importance, such as its revenue. Only ratios matter, and 0 leaves it out.
