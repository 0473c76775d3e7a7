models:
  - name: cross_reference_sums
    description: >
      One row per series and flight date with enough agreeing tickets for a model (§5.1; ours): the sums that least
      squares needs. They are exact decimals, so the fit is the same on every run and engine.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: tickets
        description: How many agreeing tickets the model is fitted on.
      - name: sum_km
        description: The sum of ln(km).
      - name: sum_km_km
        description: The sum of ln(km) squared.
      - name: sum_km_flights
        description: The sum of ln(km) times flights.
      - name: sum_km_lead
        description: The sum of ln(km) times lead days.
      - name: sum_km_usd
        description: The sum of ln(km) times ln(offered_usd).
      - name: sum_flights
        description: The sum of flights.
      - name: sum_flights_flights
        description: The sum of flights squared.
      - name: sum_flights_lead
        description: The sum of flights times lead days.
      - name: sum_flights_usd
        description: The sum of flights times ln(offered_usd).
      - name: sum_lead
        description: The sum of lead days.
      - name: sum_lead_lead
        description: The sum of lead days squared.
      - name: sum_lead_usd
        description: The sum of lead days times ln(offered_usd).
      - name: sum_usd
        description: The sum of ln(offered_usd).
      - name: sum_usd_usd
        description: The sum of ln(offered_usd) squared.
      - name: relative_cutoff
        description: Singular values under this share of the largest count as zero.
      - name: absolute_cutoff
        description: Singular values under this count as zero.

unit_tests:
  - name: a_model_needs_enough_tickets_that_agree
    description: >
      With a minimum of two, Europe has a model and Asia has none. Over Europe's two agreeing tickets, flights sum to 1
      + 2, lead times to 10 + 20, and their products to 10 + 40. ln 1 is 0, and 0 km counts as 1.
    model: cross_reference_sums
    overrides: {vars: {model_min_tickets: 2}}
    given:
      - input: ref('matched_itineraries')
        format: csv
        rows: |
          series,agrees,km,flights,lead_days,offered_usd
          EUEUE,true,1,1,10,1
          EUEUE,true,0,2,20,1
          EUEUE,false,500,3,30,100
          ASASE,true,500,1,10,100
          ASASE,false,500,1,10,100
    expect:
      format: csv
      rows: |
        series,tickets,sum_km,sum_flights,sum_lead,sum_flights_lead,sum_usd
        EUEUE,2,0,3,30,50,0
