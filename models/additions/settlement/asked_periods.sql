-- One row per period of flight dates that a user asks about (ours). `fareindex settle` and `fareindex hedge` fill it
-- for one question at a time, in memory, and run the models after it. No build makes any of them.

select
    cast(null as date) as first_flight_date,
    cast(null as date) as last_flight_date,
    cast(null as decimal(20, 10)) as agreed_price,
    cast(null as decimal(20, 3)) as quantity_km,
    cast(null as double) as own_yield,
    cast(null as double) as own_revenue,
    cast(null as double) as own_km
where false
