-- One row per series and flight date from its first value on: RRPK over the divisor (§5.3), and how sound the day's
-- data is (§4.6). A day with nothing priced repeats the previous value (ours).

with series_days as (
    select * from {{ ref('series_days') }}
),

daily_rrpk as (
    select * from {{ ref('daily_rrpk') }}
),

divisors as (
    select * from {{ ref('divisors') }}
),

days as (
    select
        series_days.series,
        series_days.flight_date,
        series_days.eligible,
        series_days.retained,
        daily_rrpk.rrpk,
        divisors.divisor,
        coalesce(daily_rrpk.total_km, 0) as total_km,
        case
            when daily_rrpk.rrpk is null then 'carried_forward'
            when series_days.stand_ins > 0 then 'offers_only'
            when series_days.is_few and series_days.is_thin then 'insufficient'
            when series_days.is_thin then 'price_waterfall'
            when series_days.is_few then 'low_volume'
            else 'standard'
        end as status,
        count(daily_rrpk.rrpk) over (partition by series_days.series order by series_days.flight_date) as values_so_far
    from series_days
    left join daily_rrpk on series_days.series = daily_rrpk.series and series_days.flight_date = daily_rrpk.flight_date
    inner join divisors
        on
            series_days.series = divisors.series
            and series_days.flight_date between divisors.first_flight_date and divisors.last_flight_date
)

select
    series,
    flight_date,
    max(rrpk / divisor) over (partition by series, values_so_far) as daily,
    status,
    eligible,
    retained,
    rrpk,
    divisor,
    total_km
from days
where values_so_far > 0
