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

unit_tests:
  - name: terms_are_measured_from_their_items_mean_in_a_window_of_thirteen_steps
    description: >
      ln(price) is 1 on day 1 and 3 on day 2, so it lies 1 either side of its mean, and each day's term 0.5. Step 13 is
      fitted with step 1, and step 14 is not. These cells have no lead terms.
    model: price_index_sums
    given:
      - input: ref('price_cells')
        format: csv
        rows: |
          series,dated_by,step,day,item,weight,ln_price
          M,search,1,1900-01-02,a,1,1
          M,search,13,1900-01-03,a,1,3
          M,search,14,1900-01-04,b,1,5
      - input: ref('sales_cells')
        rows: []
    expect:
      format: csv
      rows: |
        step,term_a,term_b,product
        1,0,0,0
        1,0,1,0
        1,1,1,0
        13,0,0,2
        13,0,1,-1
        13,0,2,1
        13,1,1,0.5
        13,1,2,-0.5
        13,2,2,0.5
        14,0,0,0
        14,0,2,0
        14,0,3,0
        14,2,2,0
        14,3,3,0
