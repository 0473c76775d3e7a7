seeds:
  - name: xal_index_splits
    description: One row per split of the index itself. From §3 of the NYSE Arca Airline Index rule book, version 2.0.
    config:
      column_types:
        effective_date: date
        ratio: double
    columns:
      - name: effective_date
        description: The first trading day with the lower level.
      - name: ratio
        description: What the divisor is multiplied by.
