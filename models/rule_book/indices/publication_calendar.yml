models:
  - name: publication_calendar
    description: >
      One row per index date in the years that the bank holiday seed covers, with the day on which it is published:
      the first London business day on or after it (§8.3).
    config:
      tags: [seeds_only]
      access: public
      contract:
        enforced: true
      meta:
        grain: [index_date]
    data_tests:
      - one_row_per:
          arguments:
            columns: [index_date]
          config:
            tags: [full_history]
    columns:
      - name: index_date
        data_type: date
        description: '{{ doc("index_date") }}'
      - name: publication_date
        data_type: date
        description: '{{ doc("publication_date") }}'

unit_tests:
  - name: an_index_is_published_on_the_first_business_day
    description: >
      The calendar covers the whole year of its holidays. In 2021 a Saturday waits 2 days and a Sunday 1, except at
      Easter, when 2 to 5 April wait for Tuesday the 6th.
    model: publication_calendar
    given:
      - {input: ref('bank_holidays'), rows: [{holiday_date: 2021-04-02}, {holiday_date: 2021-04-05}]}
    expect:
      format: sql
      rows: |
        select
            index_date,
            case
                when index_date between date '2021-04-02' and date '2021-04-05' then date '2021-04-06'
                when isodow(index_date) = 6 then index_date + 2
                when isodow(index_date) = 7 then index_date + 1
                else index_date
            end as publication_date
        from (select date '2021-01-01' + cast(range as integer) as index_date from range(365)) as days
