select * from raw.offers
