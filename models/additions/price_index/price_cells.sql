-- One row per series, way of dating, period and item (ours): the mean ln(price) of the item's fares in that period, of
-- those searched before the as-of date. An item is the trip points, the number of flights and the band of lead time.

with fares as (
    select
        series,
        search_date,
        flight_date,
        trip_points,
        flights,
        case
            {% for start in var('price_lead_bands') | sort(reverse=true) -%}
                when lead_days >= {{ start }} then {{ start }}
            {% endfor -%}
        end as lead_band,
        -- A decimal, so that its sums do not depend on the order of the rows.
        cast(ln(price) as decimal(18, 12)) as ln_price
    from {{ ref('searched_fares') }} as fares
    inner join {{ ref('stg_build') }} as build on fares.search_date < build.as_of
),

dated as (
    {% for dated_by in ('flight', 'search') -%}
        {% for period in ('week', 'month') -%}
            select
                *,
                '{{ dated_by }}' as dated_by,
                '{{ period }}' as period,
                cast(date_trunc('{{ period }}', {{ dated_by }}_date) as date) as period_start
            from fares
            {{ 'union all' if not loop.last }}
        {% endfor -%}
        {{ 'union all' if not loop.last }}
    {% endfor -%}
)

select
    series,
    dated_by,
    period,
    period_start,
    trip_points,
    flights,
    lead_band,
    count(*) as fares,
    cast(sum(ln_price) as double) / count(*) as ln_price
from dated
group by series, dated_by, period, period_start, trip_points, flights, lead_band
