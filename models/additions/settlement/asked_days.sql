-- One row per flight date on which the series that a user asks about has a value (ours). The commands fill it, as they
-- do asked_periods. A published value has the five places of its latest file.

select
    cast(null as date) as flight_date,
    cast(null as decimal(30, 16)) as daily
where false
