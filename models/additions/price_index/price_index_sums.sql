-- One row per series, way of dating and period with enough fares (ours): the sums that least squares needs to fit
-- ln(price) = item + period to that period and those just before it. Measuring each cell from its item's mean takes
-- the items out of the equations, so a row has the same size however many items there are.

{% set index = 'series, dated_by, period' %}
{#- A period's age is how many weeks or months it lies before the last of its window. #}
{% set ages = range(var('price_window_periods') + 1) | list %}

{% set links, deviations = [], [] %}
{% for a in ages %}
    {% do deviations.append('coalesce(' ~ exact_sum('at_' ~ a ~ ' - mean_ln_price', fine=true) ~ ', 0)') %}
    {% for b in ages[a + 1:] %}
        {% set both = 'at_' ~ a ~ ' is not null and at_' ~ b ~ ' is not null' %}
        {% do links.append('cast(coalesce(sum(case when ' ~ both ~ ' then share end), 0) as double)') %}
    {% endfor %}
{% endfor %}

with cells as (
    select * from {{ ref('price_cells') }}
),

periods as (
    select
        {{ index }},
        period_start,
        case
            when period = 'week'
                then cast(floor({{ days_between("date '1970-01-05'", 'period_start') }} / 7) as integer)
            else cast(12 * year(period_start) + month(period_start) as integer)
        end as period_number,
        count(*) as items,
        cast(sum(fares) as bigint) as fares
    from cells
    group by {{ index }}, period_start
    having sum(fares) >= {{ var('price_min_fares') }}
),

windows as (
    select
        {{ index }},
        latest.period_start as window_end,
        member.period_start,
        latest.period_number - member.period_number as age
    from periods as latest
    inner join periods as member using ({{ index }})
    where latest.period_number - member.period_number between 0 and {{ ages | last }}
),

-- An item that is in only one period of a window says nothing about change.
items as (
    select
        {{ index }},
        windows.window_end,
        {% for age in ages -%}
            max(case when windows.age = {{ age }} then cells.ln_price end) as at_{{ age }},
        {% endfor -%}
        count(*) as cell_count
    from cells
    inner join windows using ({{ index }}, period_start)
    group by {{ index }}, windows.window_end, cells.trip_points, cells.flights, cells.lead_band
    having count(*) > 1
),

centred as (
    select
        *,
        (
            {% for age in ages -%}
                {{ '+ ' if not loop.first }}coalesce(at_{{ age }}, 0)
            {% endfor -%}
        ) / cell_count as mean_ln_price,
        {{ exact('cast(1 as double) / cell_count', fine=true) }} as share
    from items
),

squared as (
    select
        *,
        (
            {% for age in ages -%}
                {{ '+ ' if not loop.first }}coalesce(power(at_{{ age }} - mean_ln_price, 2), 0)
            {% endfor -%}
        ) as squares
    from centred
),

sums as (
    select
        {{ index }},
        window_end as period_start,
        {{ array_without_nulls(links) }} as links,
        {{ array_without_nulls(deviations) }} as deviations,
        {{ exact_sum('squares', fine=true) }} as squares,
        cast(sum(cell_count - 1) as bigint) as repeat_cells
    from squared
    group by {{ index }}, window_end
)

select
    {{ index }},
    period_start,
    periods.period_number,
    periods.items,
    periods.fares,
    sums.links,
    sums.deviations,
    sums.squares,
    sums.repeat_cells
from periods
left join sums using ({{ index }}, period_start)
