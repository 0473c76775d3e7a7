sources:
  - name: workspace
    description: >
      The workspace's files. `fareindex load` stores each delivery as Parquet, and every dbt command presents them
      here as views, together with the decisions in the ledger.
    # Workspaces may share a Spark catalog, so there each has a schema of its own.
    schema: "{{ target.schema ~ '_workspace' if target.type == 'spark' else 'workspace' }}"
    tables:
      - name: tickets
        description: Issued tickets, one row per flight, in the input contract's columns (§3.1).
      - name: offers
        description: Offered fares, one row per flight, in the input contract's columns (§3.1).
      - name: fx
        description: Supplied ECB and Bank of England rates, in USD per unit (§5.2).
      - name: ecb_history
        description: The ECB's reference rates, as they ship with fareindex.
      - name: deliveries
        description: Every file ever loaded, and whether it still counts.
      - name: build
        description: One row, with this build's as-of date, its batch size, and hashes of its code and vars.
      - name: seeds
        description: The file in force for each seed, which may be the workspace's own.
      - name: divisor_changes
        description: The divisors that recorded decisions have set (§5.3).
      - name: withheld_data
        description: The contributors, carriers and countries that recorded data events keep out (§6.2).
      - name: published_values
        description: Every value ever published, unrounded, from the ledger (§4.4).
        columns:
          - {name: series, data_type: string}
          - {name: flight_date, data_type: date}
          - {name: version, data_type: integer}
          - {name: index_date, data_type: date}
          - {name: publication_date, data_type: date}
          - {name: daily, data_type: double}
          - {name: ma28, data_type: double}
          - {name: status, data_type: string}
          - {name: is_standing, data_type: boolean}
          - {name: doubts, data_type: string}
          - {name: forced_by, data_type: string}
          - {name: ledger_entry, data_type: integer}
          - {name: announced_on, data_type: date}
          - {name: announced_daily, data_type: double}
      - name: decided_errors
        description: The corrected values on which a decision about a long error was taken (§5.5).
      - name: baseline_values
        description: In a trial of a data event or a change of method, the values without it (§6.2.1). Else empty.
      - name: ticket_days
        description: In a trial of a data event, the km of the tickets on the days before it takes effect. Else empty.
        columns:
          - {name: series, data_type: string}
          - {name: flight_date, data_type: date}
          - {name: total_km, data_type: double}

  - name: state
    description: What the last complete build left for the next.
    schema: "{{ target.schema }}"
    tables:
      - name: built_inputs
        description: A copy of `current_inputs` as of the last complete build. Empty if its rows cannot be kept.
