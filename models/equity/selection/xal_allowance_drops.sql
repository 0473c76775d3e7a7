-- One row per stock dropped because too many need an allowance (§6.2). Ours: while any allowance is exceeded,
-- the smallest stock that uses an exceeded one goes, and the members are counted again.

{%- set one_in = {
    'market_value': var('xal_allowance_one_in'),
    'volume': var('xal_allowance_one_in'),
    'price': var('xal_allowance_one_in'),
    'adr': var('xal_adr_one_in'),
} %}

with recursive candidates as (
    select * from {{ ref('xal_graded_candidates') }}
    where failed_screen is null
),

-- Each round keeps, for each allowance, the size ranks of the stocks still using it, smallest first.
rounds as (
    select
        reference_date,
        count(*) as members,
        {%- for screen in one_in %}
            {{ sorted_items('size_rank', 'needs_' ~ screen ~ '_allowance') }} as {{ screen }}_users,
        {%- endfor %}
        cast(null as bigint) as size_rank,
        cast(null as string) as failed_screen
    from candidates
    group by reference_date
    union all
    select
        reference_date,
        members - 1 as members,
        {%- for screen in one_in %}
            {{ items_without(screen ~ '_users', 'smallest') }} as {{ screen }}_users,
        {%- endfor %}
        smallest as size_rank,
        case smallest
            {%- for screen in one_in %}
                when {{ screen }}_excess then '{{ screen }}'
            {%- endfor %}
        end as failed_screen
    from (
        select
            *,
            {%- for screen in one_in %}
                case
                    when {{ item_count(screen ~ '_users') }} > floor(members / {{ one_in[screen] }})
                        then {{ item_at(screen ~ '_users', 1) }}
                end as {{ screen }}_excess,
            {%- endfor %}
            least(market_value_excess, volume_excess, price_excess, adr_excess) as smallest
        from rounds
    ) as counted
    where smallest is not null
)

select
    reference_date,
    size_rank,
    failed_screen
from rounds
where size_rank is not null
