models:
  - name: compared_cells
    description: >
      One row per series, priced flight date, breakdown and cell that the day has or usually has: its shares of the
      day's USD and km, beside those that were paid and those that are usual (ours).
    config:
      materialized: working
      meta:
        reads: {usual_spans: judged_days, day_cells: judged_days}
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: breakdown
        description: '{{ doc("doubt_breakdown") }}'
      - name: cell
        description: '{{ doc("doubt_cell") }}'
      - name: prices
        description: How many itineraries have a price.
      - name: priced_usd
        description: The sum of their prices.
      - name: priced_km
        description: The sum of their km.
      - name: paid_usd
        description: The sum of the transacted prices, whether or not their tickets are priced.
      - name: paid_km
        description: The km of the tickets that have a transacted price.
      - name: price_weight
        description: Its usual share of the prices. Null if it is new, or often absent.
      - name: usual_km
        description: Its usual weight, or 0 if it is new.
      - name: usual_usd
        description: That weight times its usual RRPK.
      - name: price_change
        description: Its RRPK over its usual RRPK.
      - name: priced_usd_share
        description: Its share of the breakdown's `priced_usd`.
      - name: priced_km_share
        description: Its share of the breakdown's `priced_km`.
      - name: paid_usd_share
        description: Its share of the breakdown's `paid_usd`.
      - name: paid_km_share
        description: Its share of the breakdown's `paid_km`.
      - name: usual_usd_share
        description: Its share of the breakdown's `usual_usd`.
      - name: usual_km_share
        description: Its share of the breakdown's `usual_km`.
      - name: expected_prices
        description: How many prices it would have, if the cells that are seldom absent had their usual shares.
      - name: is_upper_half
        description: Its change is the weighted median's, or higher.
      - name: is_tame
        description: Its change is within `doubt_wild_ratio` of the median cell's.

unit_tests:
  - name: a_cell_is_tame_if_it_moved_with_the_median_cell
    model: compared_cells
    description: Most fares have trebled. FR's have not moved, KL is absent, and U2 is new.
    given:
      - input: ref('usual_spans')
        rows: [{series: EUEUE, flight_date: 2021-03-08, rrpk: 1, first_date: 2021-03-01, last_date: 2021-03-07}]
      - input: ref('day_cells')
        format: csv
        rows: |
          series,flight_date,breakdown,cell,priced_km,priced_usd
          EUEUE,2021-03-08,carrier,BA,100,300
          EUEUE,2021-03-08,carrier,AF,100,400
          EUEUE,2021-03-08,carrier,FR,100,100
          EUEUE,2021-03-08,carrier,U2,100,300
      - input: ref('usual_cells')
        format: sql
        rows: |
          select
              'EUEUE' as series, date '2021-03-01' as first_date, date '2021-03-07' as last_date, 'carrier' as breakdown,
              unnest(['BA', 'AF', 'FR', 'KL']) as cell, 0.25 as weight, 0.25 as price_weight, 1 as rrpk
    expect:
      format: csv
      rows: |
        cell,price_change,is_tame
        BA,3,true
        AF,4,true
        FR,1,false
        KL,,
        U2,,
