models:
  - name: xal_adjustment_warnings
    description: One row per doubt about adjusted closes, on the first day that it touches.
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
