-- One row per regional series, flight date, and route, carrier or lead time: priced USD over priced km, as in §5.2
-- but with no weighting by leg count and no divisor.

{% set breakdowns = {
    'route': ('airports', 'string'), 'carrier': ('carrier', 'string'), 'lead_time': ('lead_days', 'integer')
} %}

with totals as (
    {% for breakdown, (key, _) in breakdowns.items() -%}
        select
            series,
            flight_date,
            '{{ breakdown }}' as breakdown,
            {% for column, type in breakdowns.values() -%}
                {{ column if column == key else 'cast(null as ' ~ type ~ ') as ' ~ column }},
            {% endfor -%}
            cast(sum(itineraries) as bigint) as itineraries,
            cast(sum(priced) as bigint) as priced,
            {{ exact_sum('priced_km', fine=true) }} as priced_km,
            {{ exact_sum('priced_usd', fine=true) }} as priced_usd
        from {{ ref('yield_cells') }}
        where lead_days is {{ 'not null' if key == 'lead_days' else 'null' }}
        group by series, flight_date, {{ key }}
        {{ 'union all' if not loop.last }}
    {% endfor -%}
)

select
    *,
    priced_usd / nullif(priced_km, 0) as yield_usd_per_km
from totals
