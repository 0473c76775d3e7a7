-- One row per offer and range of flight dates in which a data event keeps it out (§6.2).

{{ withheld_ranges(
    of_wanted_offers(ref('stg_offer_flights')), ['offer_id', 'search_date', 'contributor', 'price', 'currency']
) }}
