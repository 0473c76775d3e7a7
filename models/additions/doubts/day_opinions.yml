models:
  - name: day_opinions
    description: >
      One row per series, priced flight date, opinion and breakdown: the day's RRPK worked out in another way, and the
      slices that would explain a gap (ours).
    config:
      materialized: incremental
      partition_by: flight_date
      meta:
        redone_for: judged_days
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, opinion, breakdown]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: opinion
        description: '{{ doc("doubt_opinion") }}'
      - name: breakdown
        description: '{{ doc("doubt_breakdown") }}'
      - name: opinion_rrpk
        description: The opinion's RRPK. Null if it has nothing to go on.
      - name: known_share
        description: The share of the priced km that is in usual cells.
      - name: chance
        description: The gap's standard deviation if each cell's count varied by chance. Null for `all`.
      - name: mix_distance
        description: How far the cells' counts are from those at the usual mix, in standard deviations (Freeman and Tukey's).
      - name: cells
        description: How many cells the distance is taken over. They are those that are seldom absent.
      - name: raising_slice
        description: The slice that did most to raise the value above the opinion, such as "carrier BA".
      - name: raising_gap
        description: The part of the gap that would go if the slice were left out of both.
      - name: lowering_slice
        description: The slice that did most to lower it.
      - name: lowering_gap
        description: Its part of the gap, likewise.
      - name: grown_slice
        description: The slice whose share of the km is furthest above its share in the opinion.
      - name: flight_date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: the_usual_mix_moves_with_its_tame_cells
    model: day_opinions
    description: >
      The usual RRPK is 0.75. BA's price has doubled, so the opinion is 1.5, whatever became of FR. As paid it is 2.
    given:
      - input: ref('compared_cells')
        format: csv
        rows: |
          series,flight_date,breakdown,cell,usual_km,usual_usd,price_change,is_tame,priced_km_share,paid_usd,paid_km
          EUEUE,2021-03-08,all,BA,0.5,0.5,2,true,0.25,300,100
          EUEUE,2021-03-08,all,FR,0.5,0.25,100,false,0.25,100,100
          EUEUE,2021-03-08,all,U2,0,0,,,0.5,0,0
    expect:
      rows:
        - {opinion: usual_mix, opinion_rrpk: 1.5, known_share: 0.5}
        - {opinion: as_paid, opinion_rrpk: 2, known_share: null}
