models:
  - name: withheld_offers
    description: One row per offer and era in which a data event keeps it out (§6.2), or it is withheld as abusive (§4.1).
    config:
      materialized: working
    columns:
      - name: offer_id
        description: '{{ doc("offer_id") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: is_always_withheld
        description: True if it is withheld in every era that its search date serves.
