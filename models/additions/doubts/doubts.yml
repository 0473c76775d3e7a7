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
          usual_mix and as_paid are disagreements with a second opinion. The others are unlike_usual, few_prices,
          basis_changed, one_price, implausible_level and stale_rate; and for World series_missing, series_joined and
          doubtful_series.
      - name: subject
        data_type: string
        description: >
          What the doubt is about, where that needs a name, such as the slice that explains it ("carrier BA"), a ticket,
          an offer's flights, a currency, a series, or what is counted.
      - name: observed
        data_type: double
        description: >
          The day's figure. It is the RRPK for usual_mix and as_paid, a count of prices for few_prices and
          basis_changed, the daily index for implausible_level, the share in known cells for unlike_usual, and
          otherwise the subject's share of the value.
      - name: usual
        data_type: double
        description: >
          What the figure is compared with. That is the opinion, moved by its usual gap, or else the figure's median
          over the series' recent past.
      - name: amount
        data_type: double
        description: >
          The largest gap that would have passed for usual_mix and as_paid, the price for one_price, and the oldest
          rate's age in days for stale_rate.

unit_tests:
  - name: each_doubt_has_a_day_that_raises_it_and_one_that_does_not
    model: doubts
    description: >
      A usual day has 200 prices, at 0.1. Each odd day is just past a limit, and the even day after it is not. On the
      3rd and 4th the series is young, on the 16th and 17th its sample is always small, and on the 18th fares have doubled.
    given:
      - input: ref('all_series')
        format: sql
        rows: select 'EUEUE' as series, 'regional' as kind
      - {input: ref('opinion_gaps'), rows: []}
      - {input: ref('day_opinions'), rows: []}
      - input: ref('usual_days')
        format: sql
        rows: |
          select
              'EUEUE' as series, make_date(2021, 3, day) as flight_date, prices, usual_prices, weekday_prices,
              if(day = 7, 1, 0) as on_stand_ins, if(day in (3, 4), 5, 50) as earlier_priced_days, known_share,
              pull as top_pull, top_share, stale_share, daily, daily as rrpk, 1 as pooled_km, 1 as usual_pooled_km,
              28 as recent_priced_days, 0.1 as usual_daily, 0 as usual_on_stand_ins, 0.01 as usual_top_pull,
              1 as usual_known_share, 'currency GBP' as grown_slice,
              'x' as top_itinerary, 1 as top_price_usd, 9 as rate_age_days, 'EUR' as rate_currency
          from (values
              (1, 19, 200, 200, 1, 0.01, 0.01, 0, 0.1), (2, 19, 200, 30, 1, 0.01, 0.01, 0, 0.1),
              (3, 99, 200, 200, 1, 0.01, 0.01, 0, 0.1), (4, 100, 200, 200, 1, 0.01, 0.01, 0, 0.1),
              (5, 200, 200, 200, 0.3, 0.01, 0.01, 0, 0.1), (6, 200, 200, 200, 0.4, 0.01, 0.01, 0, 0.1),
              (7, 200, 200, 200, 1, 0.01, 0.01, 0, 0.1), (8, 21, 200, 200, 1, 0.01, 0.01, 0, 0.1),
              (9, 200, 200, 200, 1, 0.1, 0.1, 0, 0.1), (10, 200, 200, 200, 1, 0.08, 0.1, 0, 0.1),
              (11, 200, 200, 200, 1, 0.01, 0.01, 0.05, 0.1), (12, 200, 200, 200, 1, 0.01, 0.01, 0.04, 0.1),
              (13, 200, 200, 200, 1, 0.01, 0.01, 0, 1.1), (14, 200, 200, 200, 1, 0.01, 0.01, 0, 0.9),
              (16, 1, 3, 3, 0, null, 1, 0, 0.2), (17, 1, 3, 3, 1, null, 1, 0, 0.4),
              (18, 200, 200, 200, 1, 0.01, 0.01, 0, 0.2)
          ) as days (day, prices, usual_prices, weekday_prices, known_share, pull, top_share, stale_share, daily)
    expect:
      format: csv
      rows: |
        flight_date,reason
        2021-03-01,few_prices
        2021-03-03,few_prices
        2021-03-05,unlike_usual
        2021-03-07,basis_changed
        2021-03-09,one_price
        2021-03-11,stale_rate
        2021-03-13,implausible_level
        2021-03-17,one_price

  - name: a_disagreement_names_its_slice_if_that_explains_enough
    model: doubts
    description: The usual mix is off in two breakdowns, and the wider gap speaks. No slice explains the gap as paid.
    given:
      - {input: ref('all_series'), format: sql, rows: "select 'EUEUE' as series, 'regional' as kind"}
      - {input: ref('usual_days'), rows: []}
      - input: ref('opinion_gaps')
        format: csv
        rows: |
          series,flight_date,opinion,breakdown,rrpk,deviation,tolerance,is_off
          EUEUE,2021-03-01,usual_mix,all,0.1,0.05,0.01,true
          EUEUE,2021-03-01,usual_mix,carrier,0.1,-0.06,0,true
          EUEUE,2021-03-01,usual_mix,route,0.1,0.2,0.3,false
          EUEUE,2021-03-01,as_paid,all,0.1,0.1,0,true
      - input: ref('day_opinions')
        format: csv
        rows: |
          series,flight_date,opinion,breakdown,raising_slice,raising_gap,lowering_slice,lowering_gap
          EUEUE,2021-03-01,usual_mix,all,carrier BA,0.03,carrier FR,-0.05
          EUEUE,2021-03-01,usual_mix,carrier,carrier BA,0.03,carrier FR,-0.05
          EUEUE,2021-03-01,usual_mix,route,carrier BA,0.03,carrier FR,-0.05
          EUEUE,2021-03-01,as_paid,all,carrier BA,0.01,carrier FR,-0.01
    expect:
      rows:
        - {reason: usual_mix, subject: carrier FR, amount: 0}
        - {reason: as_paid, subject: null, amount: 0}

  - name: world_doubts_what_it_lacks_gains_or_takes_in
    model: doubts
    description: >
      EUEUE has nothing priced, NANAE rests on old rates, and ASASE is new. ASEUE is absent but seldom present, and
      ASNAE is doubtful but weighs next to nothing, so World says nothing of those two.
    given:
      - input: ref('all_series')
        format: sql
        rows: |
          select unnest(['EUEUE', 'NANAE', 'ASASE', 'ASEUE', 'ASNAE']) as series, 'regional' as kind
          union all select 'SKWWE', 'world'
      - {input: ref('opinion_gaps'), rows: []}
      - {input: ref('day_opinions'), rows: []}
      - input: ref('usual_days')
        format: sql
        rows: |
          select
              series, date '2021-03-01' as flight_date, prices, prices as usual_prices, prices as weekday_prices,
              pooled_km, usual_pooled_km, recent_priced_days, recent_priced_days as earlier_priced_days, stale_share,
              0 as on_stand_ins, 0 as usual_on_stand_ins, 1 as known_share, 1 as usual_known_share, '' as grown_slice,
              0 as top_pull, 0 as usual_top_pull, 0 as top_share, 1 as daily, 1 as usual_daily, 1 as rrpk,
              'x' as top_itinerary, 1 as top_price_usd, 9 as rate_age_days, 'EUR' as rate_currency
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
