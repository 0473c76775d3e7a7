-- One row per series and flight date with enough agreeing tickets for a model (§5.1; ours): the sums that
-- least squares needs. They are exact decimals, so the fit is the same on every run and engine.

{% set terms = ['km', 'flights', 'lead', 'usd'] %}

with agreeing as (
    select
        series,
        flight_date,
        cast({{ ln_km('km') }} as decimal(19, 12)) as km,
        flights,
        lead_days as lead,
        cast(ln(offered_usd) as decimal(19, 12)) as usd
    from {{ ref('matched_itineraries') }}
    where agrees
)

select
    series,
    flight_date,
    count(*) as tickets,
    {% for a in terms -%}
        sum({{ a }}) as sum_{{ a }},
        {% for b in terms[loop.index0:] -%}
            sum({{ a }} * {{ b }}) as sum_{{ a }}_{{ b }},
        {% endfor -%}
    {% endfor -%}
    cast({{ dated_var('model_relative_cutoff', 'flight_date') }} as double) as relative_cutoff,
    cast({{ dated_var('model_absolute_cutoff', 'flight_date') }} as double) as absolute_cutoff
from agreeing
group by series, flight_date
having count(*) >= {{ dated_var('model_min_tickets', 'flight_date') }}
