sources:
  - name: xal
    description: The share data in the workspace, one view per kind of input, withdrawn deliveries included.
    schema: workspace
    tables:
      - name: prices
        description: Daily official closes, with opens and volumes.
      - name: universe
        description: The airline stocks to screen (§6.2).
      - name: constituents
        description: The administrator's own lists of members (§6.1).
      - name: actions
        description: Corporate actions (§7).
      - name: trades
        description: Trades on the consolidated tape (§4.1).
      - name: xal_deliveries
        description: The deliveries of share data that still count, each with the number of the load that brought it.
      - name: xal_base
        description: One row, with the base date and level last given to `fareindex xal`, if any.
