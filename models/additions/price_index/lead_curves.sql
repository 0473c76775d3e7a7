-- One row per series and lead time that its latest fit by search date has seen (ours): the fitted price of booking
-- that far ahead, against the price at the longest.

with latest as (
    select series, step, term, effect from {{ ref('price_index_fits') }}
    where dated_by = 'search'
    qualify step = max(step) over (partition by series)
),

leads as (
    select fares.series, fares.lead_days, slopes.effect as slope, count(*) as fares
    from {{ ref('judged_fares') }} as fares
    inner join latest as slopes on fares.series = slopes.series and slopes.term = {{ slope_term() }}
    where
        fares.dated_by = 'search' and fares.exclusion is null
        and fares.step >= slopes.step - {{ var('price_window_periods') | int }}
    group by fares.series, fares.lead_days, slopes.effect
),

fitted as (
    select leads.series, leads.lead_days, leads.fares, bands.effect + leads.slope * ln(1 + leads.lead_days) as ln_price
    from leads
    inner join latest as bands on leads.series = bands.series and bands.term = {{ band_term('leads.lead_days') }}
)

select
    series,
    lead_days,
    {{ var('price_base_value') }}
    * exp(ln_price - first_value(ln_price) over (partition by series order by lead_days desc)) as value,
    fares
from fitted
