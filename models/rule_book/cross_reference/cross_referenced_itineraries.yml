models:
  - name: cross_referenced_itineraries
    description: >
      One row per flown ticket that is priced, with its model price and its verdict (§5.1; the model is ours). A
      matched ticket is retained if its offered price is near its transacted price or near the model's.
    config:
      materialized: view
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: is_eligible
        description: '{{ doc("is_eligible") }}'
      - name: series
        description: Its regional series, or for a ticket that is not eligible, its cabin and set of regions.
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: transacted_usd
        description: '{{ doc("transacted_usd") }}'
      - name: transacted_currency
        description: '{{ doc("transacted_currency") }}'
      - name: offered_usd
        description: '{{ doc("offered_usd") }}'
      - name: offered_currency
        description: '{{ doc("offered_currency") }}'
      - name: exact_flights
        description: '{{ doc("exact_flights") }}'
      - name: average_flights
        description: '{{ doc("average_flights") }}'
      - name: model_usd
        description: '{{ doc("model_usd") }}'
      - name: verdict
        description: '{{ doc("verdict") }}'
      - name: is_retained
        description: '{{ doc("is_retained") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: a_ticket_is_retained_near_its_transacted_price_or_near_the_model
    description: >
      Both models say ln 100, as 1 x ln(100 km) - 4.5 + 2 x 1 flight + 0.25 x 10 days. In `LOOSE` s is 0.2, so the band
      is 100 x e^(+-0.6), 54.9 to 182.2. In `TIGHT` s is 0.01, and the band keeps its least width, 80 to 125. With no
      model, only a missing transacted price saves a ticket that does not agree.
    model: cross_referenced_itineraries
    given:
      - input: ref('matched_itineraries')
        rows:
          - &ticket {ticket_id: agrees, series: LOOSE, flight_date: 2021-03-10, km: 100, flights: 1, lead_days: 10,
                     offered_usd: 900, transacted_usd: 900, agrees: true}
          - &differs {<<: *ticket, ticket_id: loose_182, offered_usd: 182, agrees: false}
          - {<<: *differs, ticket_id: loose_183, offered_usd: 183}
          - {<<: *differs, ticket_id: loose_55, offered_usd: 55}
          - {<<: *differs, ticket_id: loose_54, offered_usd: 54}
          - {<<: *differs, ticket_id: tight_124, offered_usd: 124, series: TIGHT}
          - {<<: *differs, ticket_id: tight_126, offered_usd: 126, series: TIGHT}
          - {<<: *differs, ticket_id: far_and_no_price, offered_usd: 183, transacted_usd: null}
          - {<<: *differs, ticket_id: no_model, flight_date: 2021-03-11}
          - {<<: *differs, ticket_id: no_model_or_price, flight_date: 2021-03-11, transacted_usd: null}
          - {<<: *differs, ticket_id: unmatched, offered_usd: null}
      - input: ref('cross_reference_fits')
        format: csv
        rows: |
          series,flight_date,intercept,per_ln_km,per_flight,per_lead_day,rms_residual
          LOOSE,2021-03-10,-4.5,1,2,0.25,0.2
          TIGHT,2021-03-10,-4.5,1,2,0.25,0.01
    expect:
      format: csv
      rows: |
        ticket_id,verdict,is_retained
        agrees,agrees,true
        loose_182,near_model,true
        loose_183,discarded,false
        loose_55,near_model,true
        loose_54,discarded,false
        tight_124,near_model,true
        tight_126,discarded,false
        far_and_no_price,discarded,false
        no_model,discarded,false
        no_model_or_price,unchallenged,true
        unmatched,unmatched,false
