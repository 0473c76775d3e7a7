sources:
  - name: xal
    description: The share data in the workspace, one view per kind of input, withdrawn deliveries included.
    schema: workspace
    tables:
      - name: prices
        description: Daily official closes, with opens and volumes.
        columns:
          - {name: ticker, description: '{{ doc("xal_ticker") }}'}
          - {name: date, description: '{{ doc("xal_date") }}'}
          - {name: close, description: '{{ doc("xal_close_usd") }}'}
          - {name: open, description: '{{ doc("xal_open_usd") }}'}
          - {name: volume, description: '{{ doc("xal_volume") }}'}
          - name: adjusted_for
            description: What the closes may have been adjusted for, which is nothing, splits or dividends.
      - name: universe
        description: The airline stocks to screen (§6.2).
        columns:
          - {name: ticker, description: '{{ doc("xal_ticker") }}'}
          - {name: exchange, description: '{{ doc("xal_exchange") }}'}
          - name: shares_outstanding
            description: How many shares the company has issued.
          - name: is_adr
            description: Whether the stock is an American depositary receipt.
          - name: has_surveillance_agreement
            description: Whether an ADR's home market has a surveillance agreement.
          - name: valid_from
            description: The first day to which the row applies. Null if it always has.
          - name: valid_to
            description: The last day to which the row applies. Null if it still does.
      - name: constituents
        description: The administrator's own lists of members (§6.1).
        columns:
          - {name: reference_date, description: '{{ doc("xal_reference_date") }}'}
          - {name: ticker, description: '{{ doc("xal_ticker") }}'}
      - name: actions
        description: Corporate actions (§7).
        columns:
          - name: ex_date
            description: The day before whose open the action takes effect.
          - {name: ticker, description: '{{ doc("xal_ticker") }}'}
          - name: action
            description: The kind of corporate action, such as `split`, `dividend` or `removal`.
          - {name: ratio, description: '{{ doc("xal_ratio") }}'}
          - {name: amount, description: '{{ doc("xal_amount_usd") }}'}
          - {name: other_ticker, description: '{{ doc("xal_other_ticker") }}'}
      - name: trades
        description: Trades on the consolidated tape (§4.1).
        columns:
          - name: time
            description: The time of the trade as it was written, on New York's clock unless it has an offset.
          - name: time_offset_minutes
            description: The minutes east of UTC, if the time was written with an offset or Z.
          - {name: ticker, description: '{{ doc("xal_ticker") }}'}
          - name: price
            description: The price of one share, in USD.
          - name: is_cancelled
            description: Whether the trade was cancelled.
      - name: xal_deliveries
        description: The deliveries of share data that still count, each with the number of the load that brought it.
        columns:
          - {name: delivery_id, description: '{{ doc("delivery_id") }}'}
          - name: load_number
            description: Shared by the files that were loaded together, and higher for a later load.
      - name: xal_base
        description: One row, with the base date and level last given to `fareindex xal`, if any.
        columns:
          - {name: base_date, description: '{{ doc("xal_base_date") }}'}
          - {name: base_level, description: '{{ doc("xal_base_level") }}'}
