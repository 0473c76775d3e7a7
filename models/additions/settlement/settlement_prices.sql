-- One row per whole period: its settlement price, and the buyer's payoff (ours, after freight derivatives).
-- The price is the plain mean of the daily values, rounded half up to five places.

with periods as (
    select * from {{ ref('asked_periods') }}
),

-- Counted in the fifth place, every figure is a whole number, so that a tie is exactly a tie.
totals as (
    select first_flight_date, last_flight_date, days, cast(total * 100000 as bigint) as points
    from {{ ref('period_totals') }}
),

prices as (
    select
        first_flight_date,
        last_flight_date,
        cast(floor((2 * points + days) / (2 * days)) as decimal(20, 0)) * 0.00001 as price
    from totals
)

select
    first_flight_date,
    last_flight_date,
    prices.price,
    (prices.price - periods.agreed_price) * periods.quantity_km as payoff
from prices
inner join periods using (first_flight_date, last_flight_date)
