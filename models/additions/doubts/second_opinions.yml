models:
  - name: second_opinions
    description: >
      One row per series and priced flight date: its RRPK beside the two second opinions, and the smallest false move
      that they would have noticed (ours).
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: rrpk
        data_type: double
        description: '{{ doc("rrpk") }}'
      - name: usual_mix_rrpk
        data_type: double
        description: The day's prices at the series' usual weights. Null on its first day.
      - name: as_paid_rrpk
        data_type: double
        description: >
          The RRPK of all the day's tickets at their transacted prices. Null for World, and on a day with no tickets.
      - name: noticed_move
        data_type: double
        description: >
          A fault in the data that moved the value by more than this share would have raised a doubt, unless it moved
          both opinions too. Null while the series is too young to be judged.
