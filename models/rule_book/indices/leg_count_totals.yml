models:
  - name: leg_count_totals
    description: >
      One row per regional series or market, flight date and number of flights: the counts and sums that §4.6 and §5.2
      need.
    config:
      materialized: incremental
      partition_by: flight_date
      meta:
        redone_for: touched_days
        reads: {series_itineraries: touched_days, stand_ins: touched_days}
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: eligible
        description: '{{ doc("eligible") }}'
      - name: matched
        description: '{{ doc("matched") }}'
      - name: matched_exactly
        description: '{{ doc("matched_exactly") }}'
      - name: matched_by_cheapest
        description: '{{ doc("matched_by_cheapest") }}'
      - name: retained
        description: '{{ doc("retained") }}'
      - name: stand_ins
        description: '{{ doc("stand_ins") }}'
      - name: total_km
        description: '{{ doc("total_km") }}'
      - name: offered_usd
        description: The offered prices of the retained tickets, or of the stand-ins.
      - name: offered_km
        description: The km of the retained tickets, or of the stand-ins.
      - name: fallback_usd
        description: The transacted prices of the tickets that were not retained. They count on a thin day.
      - name: fallback_km
        description: The km of the tickets in fallback_usd.
      - name: flight_date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: totals_keep_offered_and_fallback_prices_apart
    description: >
      Two retained tickets give 100 + 200 USD over 1,000 + 2,000 km. The discarded one can fall back on the 50 USD paid
      for its 400 km. The last has no price at all, and adds only its 100 km to the 3,500. A stand-in counts as no
      ticket.
    model: leg_count_totals
    given:
      - input: ref('series_itineraries')
        format: csv
        rows: |
          series,flights,km,offered_usd,transacted_usd,is_retained
          EUEUE,1,1000,100,110,true
          EUEUE,1,2000,200,,true
          EUEUE,1,400,900,50,false
          EUEUE,1,100,,,false
      - {input: ref('stand_ins'), rows: [{series: NANAE, flights: 2, km: 3000, price_usd: 240}]}
    expect:
      format: csv
      rows: |
        series,eligible,matched,retained,stand_ins,total_km,offered_usd,offered_km,fallback_usd,fallback_km
        EUEUE,4,3,2,0,3500,300,3000,50,400
        NANAE,0,0,0,1,3000,240,3000,0,0
