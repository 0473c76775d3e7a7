models:
  - name: stg_markets
    description: One row per market that the user has defined (ours), with the seed's defaults.
    config:
      materialized: table
      tags: [seeds_only]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: series_name
        description: Its label.
      - name: side_a
        description: The places on one side, separated by spaces.
      - name: side_b
        description: The places on the other side.
      - name: carriers
        description: '{{ doc("carriers") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: min_lead_days
        description: The shortest lead time that counts.
      - name: max_lead_days
        description: The longest lead time that counts.
      - name: currency
        description: The currency of its values.
      - name: one_direction
        description: True if a trip must start on side_a.
