models:
  - name: wanted_offers
    description: >
      One row per offer id and search date that the touched days can use: it shares a flight with one of their
      tickets, or has a flight near a day on which a series needs stand-ins. Empty when the build starts from nothing.
    columns:
      - name: offer_id
        description: '{{ doc("offer_id") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
