models:
  - name: wanted_searches
    description: >
      One row per search date whose offers this build reads: they have changed, or a day to price needs their medians
      and the warehouse has let those go.
    columns:
      - name: search_date
        description: '{{ doc("search_date") }}'
