models:
  - name: offer_counts
    description: >
      One row per search date, contributor and outcome: how many offers (ours). Beside tickets, an offer counts once
      it enters a median, since any ticket may need it. With no tickets, it must also fall in a series and its window.
    config:
      materialized: incremental
      partition_by: search_date
      access: public
      contract:
        enforced: true
      meta:
        redone_for: wanted_searches
        grain: [search_date, contributor, outcome, unlisted_code, origin_country, destination_country, cabin]
    data_tests:
      - one_row_per:
          arguments:
            columns: [search_date, contributor, outcome, unlisted_code, origin_country, destination_country, cabin]
          config:
            tags: [full_history]
    columns:
      - name: contributor
        data_type: string
        description: '{{ doc("contributor") }}'
      - name: outcome
        data_type: string
        description: >
          Either counted, or the first reason why not, of withheld, incomplete, too_many_flights, not_air,
          unknown_airport, not_economy, no_rate, no_price, mixed_region_pairs, region_not_indexed and
          outside_spot_window.
      - name: unlisted_code
        data_type: string
        description: For unknown_airport, a code that the seeds lack.
      - name: offers
        data_type: bigint
        description: How many offers.
      - name: origin_country
        data_type: string
        description: For those offers, the country of the first airport.
      - name: destination_country
        data_type: string
        description: The country of their next trip point.
      - name: cabin
        data_type: string
        description: Their cabin, if they have just one.
      - name: min_lead_days
        data_type: integer
        description: For offers that no series takes in a workspace with no tickets, their shortest lead time.
      - name: max_lead_days
        data_type: integer
        description: Their longest lead time.
      - name: search_date
        data_type: date
        description: '{{ doc("search_date") }}'
