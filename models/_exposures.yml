exposures:
  - name: sidf_files
    label: SIDF files
    type: application
    maturity: high
    description: >
      The files that subscribers receive (§8.3): one for each series and index date, holding its whole history.
      `fareindex publish` writes them, and records their values and inputs in the ledger.
    owner:
      name: Benchmark administrator
    depends_on:
      - ref('index_values')
      - ref('series_labels')
      - ref('publication_calendar')

  - name: report
    label: HTML report
    type: dashboard
    maturity: high
    description: >
      The offline page that `fareindex report` writes: the series, why they moved, the funnel of tickets, and
      what needs review.
    owner:
      name: Benchmark administrator
    depends_on:
      - ref('index_values')
      - ref('series_labels')
      - ref('series_days')
      - ref('ticket_counts')
      - ref('standard_errors')
      - ref('km_weights')
      - ref('attribution')
      - ref('attribution_drivers')
      - ref('yields')
      - ref('price_indices')
      - ref('price_levels')
      - ref('fare_counts')
      - ref('offered_prices')
      - ref('lead_curves')
      - ref('offer_counts')
      - ref('sales_indices')
      - ref('sale_counts')
      - ref('doubts')
      - ref('yield_cells')
      - ref('alerts')
      - ref('corrections')
      - ref('divisors')
      - ref('xal_levels')
