sources:
  - name: workspace
    description: >
      The workspace's files. `fareindex load` stores each delivery as Parquet, and every dbt command presents them
      here as views, together with the decisions in the ledger. In the dbt package, the user's tables take their place,
      and the columns' meta says what those must hold.
    # Workspaces may share a Spark catalog, so there each has a schema of its own.
    schema: "{{ target.schema ~ '_workspace' if target.type == 'spark' else 'workspace' }}"
    tables:
      - name: tickets
        description: Issued tickets, one row per flight, in the input contract's columns (§3.1).
        columns:
          - {name: ticket_id, data_type: string, description: '{{ doc("ticket_id") }}',
             config: {meta: {required: true}}}
          - {name: issue_date, data_type: date, description: '{{ doc("issue_date") }}',
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: flight_seq, data_type: integer, description: '{{ doc("flight_seq") }}',
             config: {meta: {required: true}}}
          - {name: origin, data_type: string, description: '{{ doc("origin") }}',
             config: {meta: {required: true, form: code}}}
          - {name: destination, data_type: string, description: '{{ doc("destination") }}',
             config: {meta: {required: true, form: code}}}
          - {name: departure_local, data_type: timestamp, description: '{{ doc("departure_local") }}',
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: departure_offset_minutes, data_type: integer, description: '{{ doc("departure_offset_minutes") }}'}
          - {name: cabin, data_type: string, description: '{{ doc("cabin") }}',
             config: {meta: {required: true, form: word, words: [economy, premium_economy, business, first]}}}
          - {name: carrier, data_type: string, description: '{{ doc("carrier") }}',
             config: {meta: {required: true, form: code}}}
          - {name: booking_class, data_type: string, description: '{{ doc("booking_class") }}',
             config: {meta: {form: code, rule: "length(VALUE) = 1 and VALUE between 'A' and 'Z'"}}}
          - {name: mode, data_type: string, description: '{{ doc("mode") }}',
             config: {meta: {form: word}}}
          - {name: price, data_type: double, description: '{{ doc("price") }}',
             config: {meta: {rule: VALUE between 0 and 1e12}}}
          - {name: currency, data_type: string, description: '{{ doc("currency") }}',
             config: {meta: {form: code}}}
          - {name: source, data_type: string, description: '{{ doc("source") }}',
             config: {meta: {form: word, words: [settlement, direct]}}}
          - {name: contributor, data_type: string, description: '{{ doc("contributor") }}'}
          - {name: received_date, data_type: date, description: '{{ doc("received_date") }}',
             config: {meta: {rule: year(VALUE) between 1970 and 2099}}}
          - {name: transaction, data_type: string, description: '{{ doc("transaction") }}',
             config: {meta: {form: word, words: [sale, booking, void, refund, exchange, fee]}}}
          - {name: service, data_type: string, description: '{{ doc("service") }}',
             config: {meta: {form: word, words: [scheduled, charter, private]}}}
          - {name: is_award, data_type: boolean, description: '{{ doc("is_award") }}'}
          - {name: is_untimed, data_type: boolean, description: '{{ doc("is_untimed") }}'}
          - {name: is_turnaround, data_type: boolean, description: '{{ doc("is_turnaround") }}'}
          - {name: is_set_aside, data_type: boolean, description: '{{ doc("is_set_aside") }}'}
      - name: offers
        description: Offered fares, one row per flight, in the input contract's columns (§3.1).
        columns:
          - {name: offer_id, data_type: string, description: '{{ doc("offer_id") }}',
             config: {meta: {required: true}}}
          - {name: search_date, data_type: date, description: '{{ doc("search_date") }}',
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: contributor, data_type: string, description: '{{ doc("contributor") }}'}
          - {name: flight_seq, data_type: integer, description: '{{ doc("flight_seq") }}',
             config: {meta: {required: true}}}
          - {name: origin, data_type: string, description: '{{ doc("origin") }}',
             config: {meta: {required: true, form: code}}}
          - {name: destination, data_type: string, description: '{{ doc("destination") }}',
             config: {meta: {required: true, form: code}}}
          - {name: departure_local, data_type: timestamp, description: '{{ doc("departure_local") }}',
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: departure_offset_minutes, data_type: integer, description: '{{ doc("departure_offset_minutes") }}'}
          - {name: cabin, data_type: string, description: '{{ doc("cabin") }}',
             config: {meta: {required: true, form: word, words: [economy, premium_economy, business, first]}}}
          - {name: carrier, data_type: string, description: '{{ doc("carrier") }}',
             config: {meta: {form: code}}}
          - {name: booking_class, data_type: string, description: '{{ doc("booking_class") }}',
             config: {meta: {form: code, rule: "length(VALUE) = 1 and VALUE between 'A' and 'Z'"}}}
          - {name: mode, data_type: string, description: '{{ doc("mode") }}',
             config: {meta: {form: word}}}
          - {name: price, data_type: double, description: '{{ doc("price") }}',
             config: {meta: {required: true, rule: VALUE between 0 and 1e12}}}
          - {name: currency, data_type: string, description: '{{ doc("currency") }}',
             config: {meta: {required: true, form: code}}}
          - {name: package_id, data_type: string, description: '{{ doc("package_id") }}'}
          - {name: package_price, data_type: double, description: '{{ doc("package_price") }}',
             config: {meta: {rule: VALUE between 0 and 1e12}}}
          - {name: is_untimed, data_type: boolean, description: '{{ doc("is_untimed") }}'}
          - {name: is_turnaround, data_type: boolean, description: '{{ doc("is_turnaround") }}'}
          - {name: is_set_aside, data_type: boolean, description: '{{ doc("is_set_aside") }}'}
      - name: sales
        description: Summaries of sales, one row per month, route and price, in the input contract's columns (ours).
        columns:
          - {name: month, data_type: date, description: '{{ doc("sale_month") }}',
             config: {meta: {required: true, rule: "coalesce(year(VALUE), 0) between 1970 and 2099"}}}
          - {name: origin, data_type: string, description: '{{ doc("sold_place") }}',
             config: {meta: {required: true, form: code, rule: VALUE is not null}}}
          - {name: destination, data_type: string, description: '{{ doc("sold_place") }}',
             config: {meta: {required: true, form: code, rule: VALUE is not null}}}
          - {name: carrier, data_type: string, description: '{{ doc("sold_carrier") }}',
             config: {meta: {form: code}}}
          - {name: price, data_type: double, description: '{{ doc("sold_price") }}',
             config: {meta: {required: true, rule: VALUE between 0 and 1e12}}}
          - {name: currency, data_type: string, description: '{{ doc("currency") }}',
             config: {meta: {required: true, form: code, rule: VALUE is not null}}}
          - {name: passengers, data_type: double, description: '{{ doc("sale_passengers") }}',
             config: {meta: {required: true, rule: VALUE between 0 and 1e15}}}
          - {name: domestic_in, data_type: string, description: '{{ doc("domestic_in") }}',
             config: {meta: {form: code}}}
      - name: fx
        description: Supplied ECB and Bank of England rates, in USD per unit (§5.2).
        columns:
          - {name: date, data_type: date, description: '{{ doc("rate_date") }}',
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: source, data_type: string, description: '{{ doc("rate_source") }}',
             config: {meta: {required: true, form: word, words: [ecb, boe, other]}}}
          - {name: currency, data_type: string, description: '{{ doc("currency") }}',
             config: {meta: {required: true, form: code}}}
          - {name: usd_per_unit, data_type: double, description: '{{ doc("usd_per_unit") }}',
             config: {meta: {required: true, rule: VALUE > 0 and VALUE <= 1e12}}}
      - name: ecb_history
        description: The ECB's reference rates, as they ship with fareindex.
        columns:
          - {name: date, data_type: date, description: '{{ doc("rate_date") }}'}
          - {name: source, data_type: string, description: '{{ doc("rate_source") }}'}
          - {name: currency, data_type: string, description: '{{ doc("currency") }}'}
          - {name: usd_per_unit, data_type: double, description: '{{ doc("usd_per_unit") }}'}
      - name: deliveries
        description: Every file ever loaded, and whether it still counts.
        columns: &deliveries
          - {name: delivery_id, data_type: string, description: '{{ doc("delivery_id") }}'}
          - {name: kind, data_type: string, description: '{{ doc("delivery_kind") }}'}
          - {name: load_order, data_type: integer, description: '{{ doc("load_order") }}'}
          - {name: first_date, data_type: date, description: '{{ doc("delivery_first_date") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("delivery_last_date") }}'}
          - {name: is_active, data_type: boolean, description: '{{ doc("is_active") }}'}
          - {name: loaded_at, data_type: timestamp, description: '{{ doc("loaded_at") }}'}
      - name: build
        description: One row, with this build's as-of date, its batch size, and hashes of its code and vars.
        columns:
          - name: as_of
            data_type: date
            description: The day of the build. It prices the flight dates before it.
          - name: batch_rows
            data_type: bigint
            description: About how many rows of input a batch takes. Null if the build is not made in batches.
          - name: pricing_hash
            data_type: string
            description: A hash of the code and vars behind the kept tickets and prices.
          - name: analysis_hash
            data_type: string
            description: A hash of the code and vars behind the kept rows of analysis.
          - name: plan_hash
            data_type: string
            description: A hash of all that the results are computed from.
          - name: models
            data_type: string
            description: The models behind the public tables, separated by spaces.
          - name: analysis_models
            data_type: string
            description: Those of them that can be made again without pricing anything.
      - name: seeds
        description: The file in force for each seed, which may be the workspace's own.
        columns:
          - name: name
            data_type: string
            description: The seed's name.
          - name: path
            data_type: string
            description: The Parquet file that holds its typed rows.
          - name: hash
            data_type: string
            description: A hash of its rows and their types.
      - name: divisor_changes
        description: The divisors that recorded decisions have set (§5.3).
        columns:
          - {name: series, data_type: string, description: '{{ doc("series") }}'}
          - {name: first_flight_date, data_type: date, description: '{{ doc("first_flight_date") }}'}
          - {name: divisor, data_type: double, description: '{{ doc("divisor") }}'}
      - name: accepted_changes
        description: The lasting changes in markets that recorded decisions have accepted.
        columns:
          - {name: series, data_type: string, description: '{{ doc("series") }}'}
          - {name: first_flight_date, data_type: date, description: '{{ doc("first_flight_date") }}'}
      - name: withheld_data
        description: The contributors, carriers and countries that recorded data events keep out (§6.2).
        columns:
          - {name: kind, data_type: string, description: '{{ doc("withheld_kind") }}'}
          - {name: name, data_type: string, description: '{{ doc("withheld_name") }}'}
          - {name: first_flight_date, data_type: date, description: '{{ doc("first_flight_date") }}'}
          - {name: last_flight_date, data_type: date, description: '{{ doc("last_flight_date") }}'}
      - name: abusive_records
        description: The single tickets and offers that recorded decisions withhold (§4.1).
        columns:
          - {name: kind, data_type: string, description: Either tickets or offers.}
          - {name: record_id, data_type: string, description: The ticket's or offer's id.}
          - {name: price_date, data_type: date, description: Its issue date or search date.}
          - {name: contributor, data_type: string, description: An offer's contributor.}
          - {name: price, data_type: double, description: An offer's price.}
      - name: published_values
        description: Every value ever published, unrounded, from the ledger (§4.4).
        columns:
          - {name: series, data_type: string, description: '{{ doc("series") }}'}
          - {name: flight_date, data_type: date, description: '{{ doc("flight_date") }}'}
          - {name: version, data_type: integer, description: '{{ doc("version") }}'}
          - {name: index_date, data_type: date, description: '{{ doc("index_date") }}'}
          - {name: publication_date, data_type: date, description: '{{ doc("first_publication_date") }}'}
          - {name: daily, data_type: double, description: '{{ doc("daily") }}'}
          - {name: ma28, data_type: double, description: '{{ doc("ma28") }}'}
          - {name: status, data_type: string, description: '{{ doc("status") }}'}
          - {name: is_standing, data_type: boolean, description: '{{ doc("is_standing") }}'}
          - {name: doubts, data_type: string, description: '{{ doc("overridden_doubts") }}'}
          - {name: forced_by, data_type: string, description: '{{ doc("forced_by") }}'}
          - {name: ledger_entry, data_type: integer, description: '{{ doc("ledger_entry") }}'}
          - {name: announced_on, data_type: date, description: '{{ doc("announced_on") }}'}
          - {name: announced_daily, data_type: double, description: '{{ doc("announced_daily") }}'}
      - name: decided_errors
        description: The corrected values on which a decision about a long error was taken (§5.5).
        columns:
          - {name: series, data_type: string, description: '{{ doc("series") }}'}
          - {name: flight_date, data_type: date, description: '{{ doc("flight_date") }}'}
          - {name: daily, data_type: double, description: '{{ doc("corrected_daily") }}'}
      - name: baseline_values
        description: In a trial of a data event or a change of method, the values without it (§6.2.1). Else empty.
        columns:
          - {name: series, data_type: string, description: '{{ doc("series") }}'}
          - {name: flight_date, data_type: date, description: '{{ doc("flight_date") }}'}
          - {name: daily, data_type: double, description: '{{ doc("daily") }}'}
          - {name: ma28, data_type: double, description: '{{ doc("ma28") }}'}
          - {name: is_priced, data_type: boolean, description: '{{ doc("baseline_is_priced") }}'}
          - {name: is_covered, data_type: boolean, description: '{{ doc("baseline_is_covered") }}'}
          - {name: last_flight_date, data_type: date, description: '{{ doc("impact_end") }}'}
      - name: ticket_days
        description: In a trial of a data event, the km of the tickets on the days before it takes effect. Else empty.
        columns:
          - {name: series, data_type: string, description: '{{ doc("series") }}'}
          - {name: flight_date, data_type: date, description: '{{ doc("flight_date") }}'}
          - {name: total_km, data_type: double, description: '{{ doc("total_km") }}'}

  - name: arrivals
    description: When each kind of input was last loaded. `dbt source freshness` reads it.
    schema: workspace
    config:
      loaded_at_field: loaded_at
    tables:
      - name: tickets
        identifier: deliveries
        description: The files of tickets.
        columns: *deliveries
        config:
          freshness:
            warn_after: {count: 36, period: hour}
            filter: is_active and kind = 'tickets'
      - name: offers
        identifier: deliveries
        description: The files of offers.
        columns: *deliveries
        config:
          freshness:
            warn_after: {count: 36, period: hour}
            filter: is_active and kind = 'offers'
      - name: rates
        identifier: deliveries
        description: The files of exchange rates, and the built-in history.
        columns: *deliveries
        config:
          freshness:
            warn_after: {count: 7, period: day}
            filter: is_active and kind in ('fx', 'ecb_history')

  - name: state
    description: What the last complete build left for the next.
    schema: "{{ target.schema }}"
    tables:
      - name: built_inputs
        description: A copy of `current_inputs` as of the last complete build. Empty if its rows cannot be kept.
        columns:
          - {name: kind, data_type: string, description: '{{ doc("input_kind") }}'}
          - {name: name, data_type: string, description: '{{ doc("input_name") }}'}
          - {name: input_date, data_type: date, description: '{{ doc("input_date") }}'}
          - {name: content, data_type: string, description: '{{ doc("input_content") }}'}
