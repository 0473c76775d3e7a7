models:
  - name: usual_cells
    description: >
      One row per series, span of earlier days, breakdown and cell that is usual in it: its weights and RRPK
      (ours).
    config:
      materialized: working_view
      tags: [scoped]
      meta:
        reads: {usual_spans: judged_days, day_cells: usual_days}
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: first_date
        description: The first of the days that give the usual mix.
      - name: last_date
        description: The last of them.
      - name: breakdown
        description: '{{ doc("doubt_breakdown") }}'
      - name: cell
        description: '{{ doc("doubt_cell") }}'
      - name: weight
        description: Its median share of a day's priced km, lowered if it was often absent.
      - name: price_weight
        description: Its median share of a day's prices. Null if it was often absent.
      - name: rrpk
        description: Its median RRPK.

unit_tests:
  - name: usual_cells_are_medians_and_leave_out_the_rare
    model: usual_cells
    description: >
      Of four days, BA is on all, and once in cents. FR is on two, so it has half its weight. U2 is on one, which is rare.
    overrides:
      vars: {doubt_rare_share: 0.3}
    given:
      - input: ref('usual_spans')
        rows: [{series: EUEUE, first_date: 2021-03-01, last_date: 2021-03-07}]
      - input: ref('day_cells')
        format: csv
        rows: |
          series,flight_date,breakdown,cell,priced_km,priced_usd
          EUEUE,2021-03-01,carrier,BA,100,25
          EUEUE,2021-03-01,carrier,FR,100,12.5
          EUEUE,2021-03-02,carrier,BA,100,2500
          EUEUE,2021-03-02,carrier,FR,100,12.5
          EUEUE,2021-03-03,carrier,BA,100,25
          EUEUE,2021-03-03,carrier,U2,100,10
          EUEUE,2021-03-04,carrier,BA,100,25
          EUEUE,2021-03-08,carrier,FR,100,12.5
    expect:
      rows:
        - {cell: BA, weight: 0.5, rrpk: 0.25}
        - {cell: FR, weight: 0.25, rrpk: 0.125}
