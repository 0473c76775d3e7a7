models:
  - name: price_index_fits
    description: >
      One row per series, way of dating, step and term (ours): the level of each of the step's days, spliced onto the
      days before, and the effect of each lead term in its fit. A day that no shared items link to the chain has no row.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: step
        description: '{{ doc("price_step") }}'
      - name: term
        description: A day of that step, or a lead term of its fit, numbered as in price_index_sums.
      - name: chain
        description: '{{ doc("price_chain") }}'
      - name: effect
        description: >
          For a day, its ln_level. For a band, what it adds to ln(price), and for the slope, what each unit of ln(1 +
          lead) adds.
