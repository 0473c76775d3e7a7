models:
  - name: xal_allowance_drops
    description: >
      One row per stock dropped because too many need an allowance (§6.2). Ours: while any allowance is exceeded, the
      smallest stock that uses an exceeded one goes, and the members are counted again.
    config:
      materialized: ephemeral
    columns:
      - name: reference_date
        description: '{{ doc("xal_reference_date") }}'
      - name: size_rank
        description: '{{ doc("xal_size_rank") }}'
      - name: failed_screen
        description: '{{ doc("xal_failed_screen") }}'
