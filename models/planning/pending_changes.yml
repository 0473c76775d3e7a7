models:
  - name: pending_changes
    description: >
      One row per input that has come, gone or changed since the last complete build. Rows add up until a build
      completes, so whatever a failed build touched is built again.
    columns:
      - name: kind
        description: '{{ doc("kind") }}'
      - name: name
        description: '{{ doc("name") }}'
      - name: input_date
        description: '{{ doc("input_date") }}'
