models:
  - name: current_inputs
    description: >
      One row per thing that the kept rows depend on, with the date from which it applies. A build leaves a copy as
      `built_inputs`, and the next compares. Names, labels and bank holidays are not here, since they price nothing.
    columns:
      - name: kind
        description: What sort of input it is, such as a delivery, a rate or a carrier.
      - name: name
        description: The delivery, currency or code, where there is one.
      - name: input_date
        description: The date from which, or on which, it applies.
      - name: content
        description: What it is, as text that differs whenever it does.
