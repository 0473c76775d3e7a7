models:
  - name: cross_reference_sums
    description: >
      One row per series and touched flight date with enough agreeing tickets for a model (§5.1; ours): the sums that
      least squares needs. They are exact decimals, so the fit is the same on every run and engine.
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
