models:
  - name: stg_built_inputs
    description: >
      One row per thing that the kept rows were computed from: `current_inputs` as the last complete build left it.
    columns:
      - name: kind
        description: What sort of input it is, such as a delivery, a rate or a carrier.
      - name: name
        description: The delivery, currency or code, where there is one.
      - name: input_date
        description: The date from which, or on which, it applies.
      - name: content
        description: What it is, as text that differs whenever it does.
