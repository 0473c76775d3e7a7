models:
  - name: current_inputs
    description: >
      One row per thing that this build reads and that can change before the next: the method, the as-of date, each
      delivery and each day's rate. A complete build leaves a copy as the source `built_inputs`.
    columns:
      - name: kind
        description: '{{ doc("kind") }}'
      - name: name
        description: '{{ doc("name") }}'
      - name: input_date
        description: '{{ doc("input_date") }}'
      - name: input_value
        description: The method's hash, or the rate, as text.
