models:
  - name: xal_warnings
    description: One row per doubt about the input that does not stop the build.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [date, ticker, kind]
    columns:
      - name: date
        data_type: date
        description: '{{ doc("xal_finding_date") }}'
      - name: ticker
        data_type: string
        description: '{{ doc("xal_finding_ticker") }}'
      - name: kind
        data_type: string
        description: '{{ doc("xal_kind") }}'
      - name: warning
        data_type: string
        description: '{{ doc("xal_warning") }}'
