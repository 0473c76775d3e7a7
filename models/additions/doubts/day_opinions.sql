-- One row per series, priced flight date, opinion and breakdown: the day's RRPK worked out in another way (ours).
--   usual_mix  the day's prices at the usual weights. A cell that is absent or not tame moves with the rest, and a new
--              one is left out.
--   as_paid    all of the day's tickets, at their transacted prices.
-- A cell pushes the value up by as much as its share of the USD exceeds its share of the km. The slices that pushed
-- most, up and down, compared with the opinion, are kept to explain a gap.

{% set references = {'usual_mix': 'usual', 'as_paid': 'paid'} %}

with cells as (
    select
        *,
        priced_usd_share - priced_km_share as push
    from {{ ref('compared_cells') }}
),

rrpks as (
    select
        series, flight_date, 'usual_mix' as opinion, breakdown,
        {{ exact_sum('usual_usd', fine=true) }} / nullif({{ exact_sum('usual_km', fine=true) }}, 0)
        * {{ exact_sum('case when is_tame then usual_usd * price_change end', fine=true) }}
        / nullif({{ exact_sum('case when is_tame then usual_usd end', fine=true) }}, 0) as opinion_rrpk,
        {{ exact_sum('case when usual_km > 0 then priced_km_share end', fine=true) }} as known_share,
        -- The gap of a few large cells is mostly tiny and now and then not, so its usual spread alone is too narrow.
        case when breakdown <> 'all' then sqrt({{ exact_sum('push * push / nullif(prices, 0)', fine=true) }}) end
            as chance,
        -- The root of a count has a standard deviation of a half, so by chance each cell adds about 1 to this square.
        sqrt({{ exact_sum('4 * power(sqrt(prices) - sqrt(expected_prices), 2)') }}) as mix_distance,
        count(expected_prices) as cells
    from cells
    group by series, flight_date, breakdown

    union all

    select
        series, flight_date, 'as_paid' as opinion, breakdown,
        {{ exact_sum('paid_usd', fine=true) }} / nullif({{ exact_sum('paid_km', fine=true) }}, 0) as opinion_rrpk,
        null as known_share,
        null as chance,
        null as mix_distance,
        null as cells
    from cells
    where breakdown = 'all'
    group by series, flight_date, breakdown
),

slices as (
    {% for opinion, reference in references.items() -%}
        {{ 'union all' if not loop.first }}
        select
            series, flight_date, '{{ opinion }}' as opinion,
            round(push - {{ reference }}_usd_share + {{ reference }}_km_share, 9) as push,
            -- The gap that is there with the slice, and would not be without it.
            case
                when
                    greatest(priced_usd_share, priced_km_share) < 1
                    and greatest({{ reference }}_usd_share, {{ reference }}_km_share) < 1
                    then
                        ln((1 - priced_km_share) / (1 - priced_usd_share))
                        - ln((1 - {{ reference }}_km_share) / (1 - {{ reference }}_usd_share))
                else 0
            end as gap,
            round(priced_km_share - {{ reference }}_km_share, 9) as growth,
            -- Of slices that explain alike, the one that is easiest to act on is named.
            case breakdown when 'contributor' then 2 when 'carrier' then 1 else 0 end as preference,
            case
                when breakdown = 'issue_date' then 'issue date ' || cast(flight_date - cast(cell as integer) as string)
                else breakdown || ' ' || cell
            end as slice
        from cells
        where breakdown <> 'all' and cell <> '' and {{ reference }}_km_share is not null
    {% endfor %}
),

extremes as (
    select
        series, flight_date, opinion,
        {{ highest(['push', 'preference', 'slice', 'gap']) }} as raised,
        {{ highest(['pull', 'preference', 'slice', 'gap']) }} as lowered,
        {{ highest(['growth', 'preference', 'slice']) }} as grown
    from (select *, -push as pull from slices) as slices
    group by series, flight_date, opinion
),

suspects as (
    select
        extremes.series, extremes.flight_date, extremes.opinion,
        extremes.raised.slice as raising_slice,
        extremes.raised.gap as raising_gap,
        extremes.lowered.slice as lowering_slice,
        extremes.lowered.gap as lowering_gap,
        extremes.grown.slice as grown_slice
    from extremes
)

select
    series,
    opinion,
    rrpks.breakdown,
    rrpks.opinion_rrpk,
    rrpks.known_share,
    rrpks.chance,
    rrpks.mix_distance,
    rrpks.cells,
    suspects.raising_slice,
    suspects.raising_gap,
    suspects.lowering_slice,
    suspects.lowering_gap,
    suspects.grown_slice,
    flight_date
from rrpks
left join suspects using (series, flight_date, opinion)
