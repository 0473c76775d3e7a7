models:
  - name: xal_allowance_drops
    description: >
      One row per stock dropped because too many need an allowance (§6.2). Ours: while any allowance is exceeded, the
      smallest stock that uses an exceeded one goes, and the members are counted again.
    config:
      materialized: ephemeral
    columns:
      - name: reference_date
        description: '{{ doc("xal_reference_date") }}'
      - name: size_rank
        description: '{{ doc("xal_size_rank") }}'
      - name: failed_screen
        description: '{{ doc("xal_failed_screen") }}'

unit_tests:
  - name: xal_allowances_just_full
    model: xal_allowance_drops
    description: Ten members may have one user of each allowance, and two ADRs.
    given:
      - input: ref('xal_graded_candidates')
        format: sql
        rows: |
          select date '2024-01-19' as reference_date, cast(null as string) as failed_screen, size_rank,
          size_rank in (1) as needs_market_value_allowance,
          size_rank in (2) as needs_volume_allowance,
          size_rank in (3) as needs_price_allowance,
          size_rank in (4, 5) as needs_adr_allowance
          from (values (1), (2), (3), (4), (5), (6), (7), (8), (9), (10)) as stocks (size_rank)
    expect:
      rows: []

  - name: xal_nine_members_have_no_allowance
    model: xal_allowance_drops
    description: Nor may they have two ADRs. With five left, one ADR may stay.
    given:
      - input: ref('xal_graded_candidates')
        format: sql
        rows: |
          select date '2024-01-19' as reference_date, cast(null as string) as failed_screen, size_rank,
          size_rank in (1) as needs_market_value_allowance,
          size_rank in (2) as needs_volume_allowance,
          size_rank in (3) as needs_price_allowance,
          size_rank in (4, 5) as needs_adr_allowance
          from (values (1), (2), (3), (4), (5), (6), (7), (8), (9)) as stocks (size_rank)
    expect:
      format: csv
      rows: |
        size_rank,failed_screen
        1,market_value
        2,volume
        3,price
        4,adr

  - name: xal_smallest_user_of_an_exceeded_allowance_goes
    model: xal_allowance_drops
    description: Stock 1 is smaller, but its allowance is not exceeded.
    given:
      - input: ref('xal_graded_candidates')
        format: sql
        rows: |
          select date '2024-01-19' as reference_date, cast(null as string) as failed_screen, size_rank,
          false as needs_market_value_allowance,
          size_rank in (1) as needs_volume_allowance,
          size_rank in (4, 7) as needs_price_allowance,
          false as needs_adr_allowance
          from (values (1), (2), (3), (4), (5), (6), (7), (8), (9), (10), (11)) as stocks (size_rank)
    expect:
      format: csv
      rows: |
        size_rank,failed_screen
        4,price

  - name: xal_allowances_are_counted_again
    model: xal_allowance_drops
    description: Dropping an ADR leaves nine members, and so no room for stock 1 or a second ADR.
    given:
      - input: ref('xal_graded_candidates')
        format: sql
        rows: |
          select date '2024-01-19' as reference_date, cast(null as string) as failed_screen, size_rank,
          false as needs_market_value_allowance,
          size_rank in (1) as needs_volume_allowance,
          false as needs_price_allowance,
          size_rank in (5, 6, 7) as needs_adr_allowance
          from (values (1), (2), (3), (4), (5), (6), (7), (8), (9), (10)) as stocks (size_rank)
    expect:
      format: csv
      rows: |
        size_rank,failed_screen
        5,adr
        1,volume
        6,adr
