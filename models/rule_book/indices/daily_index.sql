-- One row per series and flight date from its first value on: the leg counts' RRPK, weighted by the km of all their
-- itineraries, priced or not (§5.2), over the divisor (§5.3), and how sound the day's data is (§4.6). Ours: a leg count
-- with nothing priced leaves both sums, and a day with nothing priced repeats the previous value.

with series_days as (
    select * from {{ ref('series_days') }}
    where is_stray is not true
),

daily_rrpk as (
    select
        series,
        flight_date,
        {{ exact_sum('rrpk * total_km', fine=true) }}
        / nullif({{ exact_sum('case when rrpk is not null then total_km end', fine=true) }}, 0) as rrpk,
        {{ exact_sum('total_km', fine=true) }} as total_km
    from {{ ref('rrpk_by_leg_count') }}
    group by series, flight_date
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
