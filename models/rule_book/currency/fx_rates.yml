models:
  - name: fx_rates
    description: >
      One row per day and currency: the rate that converts a price of that day to USD (§5.2). The ECB's rate of the
      day, else the Bank of England's, else the latest earlier rate of either. A rate from another source serves only
      where neither bank has a recent one, and then if it is the more recent (ours).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [date, currency]
    data_tests:
      - one_row_per:
          arguments:
            columns: [date, currency]
          config:
            tags: [full_history]
    columns:
      - name: date
        data_type: date
        description: The issue or search date on which the rate is used.
      - name: currency
        data_type: string
        description: '{{ doc("currency") }}'
      - name: usd_per_unit
        data_type: double
        description: '{{ doc("usd_per_unit") }}'
      - name: source
        data_type: string
        description: >
          Who quoted it: ecb, boe, other, or none for the US dollar itself.
      - name: rate_date
        data_type: date
        description: '{{ doc("rate_date") }}'
      - name: is_supplied
        data_type: boolean
        description: '{{ doc("is_supplied") }}'

unit_tests:
  - name: the_currency_waterfall
    description: >
      On the 1st both banks quote, and the ECB wins. The 2nd has no quote and takes that winner. On the 3rd only the
      Bank of England quotes, which beats an older ECB rate, also on the 4th. The yen has no rate before its first
      quote.
    model: fx_rates
    given:
      - input: ref('stg_rates')
        format: csv
        rows: |
          rate_date,source,currency,usd_per_unit,is_supplied,load_order
          2021-03-01,ecb,EUR,1.2,false,1
          2021-03-01,boe,EUR,1.3,true,2
          2021-03-03,boe,EUR,1.4,true,2
          2021-03-04,ecb,JPY,0.01,false,1
      - input: ref('coverage')
        rows: [{first_date: 2021-03-01, last_date: 2021-03-04}]
    expect:
      format: csv
      rows: |
        date,currency,usd_per_unit,source,rate_date
        2021-03-01,EUR,1.2,ecb,2021-03-01
        2021-03-02,EUR,1.2,ecb,2021-03-01
        2021-03-03,EUR,1.4,boe,2021-03-03
        2021-03-04,EUR,1.4,boe,2021-03-03
        2021-03-04,JPY,0.01,ecb,2021-03-04
        2021-03-01,USD,1,none,2021-03-01
        2021-03-02,USD,1,none,2021-03-02
        2021-03-03,USD,1,none,2021-03-03
        2021-03-04,USD,1,none,2021-03-04

  - name: a_supplied_rate_overrides_the_built_in_one
    description: >
      A supplied ECB rate wins even over a history loaded after it, and the later of two supplied rates wins. A rate
      from before the first price still applies. A dollar is a dollar, whatever a file says.
    model: fx_rates
    given:
      - input: ref('stg_rates')
        format: csv
        rows: |
          rate_date,source,currency,usd_per_unit,is_supplied,load_order
          2021-03-01,ecb,EUR,1.2,false,9
          2021-03-01,ecb,EUR,1.25,true,2
          2020-01-01,boe,GBP,1.4,true,2
          2020-01-01,boe,GBP,1.5,true,3
          2021-03-01,ecb,USD,2,true,2
      - input: ref('coverage')
        rows: [{first_date: 2021-03-01, last_date: 2021-03-01}]
    expect:
      rows:
        - {currency: EUR, usd_per_unit: 1.25}
        - {currency: GBP, usd_per_unit: 1.5}
        - {currency: USD, usd_per_unit: 1}

  - name: another_source_serves_only_where_the_banks_have_no_recent_rate
    description: >
      The bank's rate of the 1st holds for seven more days, although another is newer. On the 9th the newer one serves.
      An older one never does, and a currency that no bank quotes has only the other source.
    model: fx_rates
    given:
      - input: ref('stg_rates')
        format: csv
        rows: |
          rate_date,source,currency,usd_per_unit
          2021-03-01,boe,RUB,1
          2021-03-05,other,RUB,2
          2021-02-01,ecb,EUR,3
          2021-01-01,other,EUR,4
          2021-03-09,other,SAR,5
      - input: ref('coverage')
        rows: [{first_date: 2021-03-08, last_date: 2021-03-09}]
    expect:
      format: csv
      rows: |
        date,currency,usd_per_unit
        2021-03-08,RUB,1
        2021-03-09,RUB,2
        2021-03-08,EUR,3
        2021-03-09,EUR,3
        2021-03-09,SAR,5
        2021-03-08,USD,1
        2021-03-09,USD,1
