models:
  - name: doubts
    description: >
      One row per series, flight date and reason why its value may not represent its market (ours). Each day is judged
      against the series' own recent past. `fareindex publish` gives out a row with a doubt only if it is forced.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, reason, subject]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, reason, subject]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: reason
        data_type: string
        description: >
          One of few_prices, low_priced_share, part_of_window, basis_changed, one_price, implausible_level and
          stale_rate; and for World series_missing, series_joined and doubtful_series.
      - name: subject
        data_type: string
        description: >
          What the doubt is about, where that needs a name, such as a ticket, an offer's flights, a currency, a
          series, or what is counted.
      - name: observed
        data_type: double
        description: >
          The day's figure. It is a count of prices for few_prices and basis_changed, the priced share for
          low_priced_share, a count of days for part_of_window, the daily index for implausible_level, and otherwise
          the subject's share of the value.
      - name: usual
        data_type: double
        description: The same figure's median over the series' recent past, where the doubt compares with it.
      - name: amount
        data_type: double
        description: >
          The eligible tickets for low_priced_share, the price for one_price, and the oldest rate's age in days for
          stale_rate.

unit_tests:
  - name: each_doubt_has_a_day_that_raises_it_and_one_that_does_not
    model: doubts
    description: >
      A usual day has 100 prices from 100 tickets, over 28 lead times, at 0.1. Each odd day is just past a limit, and
      the even day after it is not. On the 16th and 17th the sample is always small, and on the 18th fares have doubled.
    given:
      - input: ref('series')
        rows: [{series: EUEUE, region_a: EU}]
      - input: ref('usual_days')
        format: sql
        rows: |
          select
              'EUEUE' as series, make_date(2021, 3, day) as flight_date, prices, eligible, usual_prices, weekday_prices,
              prices / nullif(eligible, 0) as priced_share, case when eligible = 0 then 1 else 0 end as on_stand_ins,
              leads as lead_times, leads as lead_span, least(usual_prices, 28) as usual_lead_times,
              least(usual_prices, 28) as usual_lead_span, pull as top_pull, pull as joint_pull, top_share, stale_share,
              daily, daily as rrpk, 1 as pooled_km, 1 as usual_pooled_km, 28 as recent_priced_days, 0.1 as usual_daily,
              1 as usual_priced_share, 0 as usual_on_stand_ins, 0.01 as usual_top_pull, 0.03 as usual_joint_pull,
              'x' as top_itinerary, 1 as top_price_usd, 9 as rate_age_days, 'EUR' as rate_currency
          from (values
              (1, 49, 49, 100, 100, 28, 0.01, 0.01, 0, 0.1), (2, 30, 30, 100, 30, 28, 0.01, 0.01, 0, 0.1),
              (3, 100, 201, 100, 100, 28, 0.01, 0.01, 0, 0.1), (4, 100, 200, 100, 100, 28, 0.01, 0.01, 0, 0.1),
              (5, 100, 100, 100, 100, 22, 0.01, 0.01, 0, 0.1), (6, 100, 100, 100, 100, 24, 0.01, 0.01, 0, 0.1),
              (7, 100, 0, 100, 100, 28, 0.01, 0.01, 0, 0.1), (8, 100, 100, 100, 100, 28, 0.01, 0.01, 0, 0.1),
              (9, 100, 100, 100, 100, 28, 0.1, 0.1, 0, 0.1), (10, 100, 100, 100, 100, 28, 0.08, 0.1, 0, 0.1),
              (11, 100, 100, 100, 100, 28, 0.01, 0.01, 0.05, 0.1), (12, 100, 100, 100, 100, 28, 0.01, 0.01, 0.04, 0.1),
              (13, 100, 100, 100, 100, 28, 0.01, 0.01, 0, 1.1), (14, 100, 100, 100, 100, 28, 0.01, 0.01, 0, 0.9),
              (16, 1, 1, 3, 3, 1, null, 1, 0, 0.2), (17, 1, 1, 3, 3, 1, null, 1, 0, 0.4),
              (18, 100, 100, 100, 100, 28, 0.01, 0.01, 0, 0.2)
          ) as days (day, prices, eligible, usual_prices, weekday_prices, leads, pull, top_share, stale_share, daily)
    expect:
      format: csv
      rows: |
        flight_date,reason
        2021-03-01,few_prices
        2021-03-03,low_priced_share
        2021-03-05,part_of_window
        2021-03-07,basis_changed
        2021-03-09,one_price
        2021-03-11,stale_rate
        2021-03-13,implausible_level
        2021-03-17,one_price

  - name: world_doubts_what_it_lacks_gains_or_takes_in
    model: doubts
    description: >
      EUEUE has nothing priced, NANAE rests on old rates, and ASASE is new. ASEUE is absent but seldom present, and
      ASNAE is doubtful but weighs next to nothing, so World says nothing of those two.
    given:
      - input: ref('series')
        format: csv
        rows: |
          series,region_a
          EUEUE,EU
          NANAE,NA
          ASASE,AS
          ASEUE,AS
          ASNAE,AS
          SKWWE,
      - input: ref('usual_days')
        format: sql
        rows: |
          select
              series, date '2021-03-01' as flight_date, prices, prices as eligible, prices as usual_prices,
              prices as weekday_prices, pooled_km, usual_pooled_km, recent_priced_days, stale_share,
              1 as priced_share, 1 as usual_priced_share, 0 as on_stand_ins, 0 as usual_on_stand_ins,
              9 as lead_times, 9 as usual_lead_times, 9 as lead_span, 9 as usual_lead_span,
              0 as top_pull, 0 as usual_top_pull, 0 as joint_pull, 0 as usual_joint_pull, 0 as top_share,
              1 as daily, 1 as usual_daily, 1 as rrpk, 'x' as top_itinerary, 1 as top_price_usd,
              9 as rate_age_days, 'EUR' as rate_currency
          from (values
              ('EUEUE', 0, 0, 300, 28, 0), ('NANAE', 9, 699, 699, 28, 1), ('ASASE', 9, 300, null, 0, 0),
              ('ASEUE', 0, 0, 300, 14, 0), ('ASNAE', 9, 1, 1, 28, 1), ('SKWWE', 27, 1000, 1000, 28, 0.7)
          ) as days (series, prices, pooled_km, usual_pooled_km, recent_priced_days, stale_share)
    expect:
      format: csv
      rows: |
        series,reason,subject
        EUEUE,few_prices,
        ASEUE,few_prices,
        NANAE,stale_rate,EUR
        ASNAE,stale_rate,EUR
        SKWWE,series_missing,EUEUE
        SKWWE,doubtful_series,NANAE
        SKWWE,series_joined,ASASE
