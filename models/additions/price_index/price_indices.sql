-- One row per series, way of dating and period with enough fares: the price index (ours). It compares like trips with
-- like, so it does not move when routes join or leave the data.

with fits as (
    select
        *,
        case when period = 'week' then period_start + 6 else last_day(period_start) end as period_end
    from {{ ref('price_index_fits') }}
),

-- The first dates that a fare still to be searched can have. A flight date is in UTC, so it can be the day before
-- the local date that its lead time counts to.
open_dates as (
    select
        windows.series,
        build.as_of as search_date,
        build.as_of + cast(min(windows.min_lead_days) - 1 as integer) as flight_date
    from {{ ref('series_windows') }} as windows
    cross join {{ ref('stg_build') }} as build
    group by windows.series, build.as_of
)

select
    fits.series,
    fits.dated_by,
    fits.period,
    fits.period_start,
    {{ var('price_base_value') }} * exp(fits.ln_level) as value,
    fits.items,
    fits.fares,
    fits.period_end >= case when fits.dated_by = 'flight' then open_dates.flight_date else open_dates.search_date end
        as is_provisional,
    fits.is_new_base,
    fits.standard_error,
    exp(fits.ln_change) - 1 as change
from fits
inner join open_dates on fits.series = open_dates.series
