models:
  - name: xal_action_warnings
    description: One row per corporate action that may not do what its author meant.
    config:
      materialized: ephemeral
    columns:
      - name: date
        description: '{{ doc("xal_finding_date") }}'
      - name: ticker
        description: '{{ doc("xal_finding_ticker") }}'
      - name: kind
        description: '{{ doc("xal_kind") }}'
      - name: warning
        description: '{{ doc("xal_warning") }}'
