models:
  - name: series_windows
    description: >
      One row per regional series or market, weekday of flight date and period of validity: the lead times that count.
      A regional series has its spot window (Schedule A.2) and its set of regions.
    config:
      tags: [seeds_only]
    data_tests:
      - disjoint_validity:
          name: series_windows_do_not_overlap
          arguments:
            code: concat(region_set, ' ', weekday)
          config:
            where: region_set is not null
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: weekday
        description: The weekday of the flight date, 1 for Monday to 7 for Sunday.
      - name: min_lead_days
        description: The shortest lead time inside the spot window.
      - name: max_lead_days
        description: The longest lead time inside the spot window.
      - name: valid_from
        description: The first flight date to which it applies. Empty if it always has.
      - name: valid_to
        description: The last flight date to which it applies. Empty if it still does.
