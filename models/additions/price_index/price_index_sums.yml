models:
  - name: price_index_sums
    description: >
      One row per series, way of dating, step and pair of terms (ours): the weighted sum of their products over the
      cells of that step and those just before it, which is all that least squares needs. Each term is measured from its
      item's mean. That takes the items out of the equations, so their size is the same however many items there are.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: step
        description: '{{ doc("price_step") }}'
      - name: term_a
        description: >
          The lower term of the pair. A term is a whole number. 0 is ln(price), -1 the slope on ln(1 + lead), those
          below it the bands, and those above 0 the days since 1900.
      - name: term_b
        description: The higher term, or the same. Two days have a row only if they share an item.
      - name: product
        description: The sum. That of a lead term with itself includes the var price_lead_penalty.
