models:
  - name: selections
    description: >
      One row per search date and selection of its offers that needs medians of its own. The indices need economy
      (§3.2). A market may add a cabin, or a cabin and some carriers (ours). An era is a run of flight dates over
      which the same data is withheld (§6.2); there is just one if none ever was. Each era is taken apart, so that a
      data event cannot move a day before its effective date.
    columns:
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: selection
        description: '{{ doc("selection") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carriers
        description: '{{ doc("carriers") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: era_end
        description: The last flight date of the era.
