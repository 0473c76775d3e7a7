-- One row per selection and stay of a stock in the index: chosen at a rebalance (§6.1) or brought in as a
-- replacement, until it is removed (§4.3) or the members are chosen again.

with recursive lists as (
    select * from {{ ref('stg_xal_constituents') }}
),

screens as (
    select * from {{ ref('xal_screens') }}
),

tickers as (
    select * from {{ ref('xal_tickers') }}
),

choices as (
    select
        reference_date,
        ticker,
        true as passed
    from lists
    union all
    select
        reference_date,
        ticker,
        passed
    from screens
    where not is_overridden
),

-- Ours: a rebalance with neither a list nor a universe keeps the members that it finds.
selections as (
    select
        reference_date as selection_date,
        coalesce(lead(reference_date) over (order by reference_date), date '9999-12-31') as next_selection_date
    from {{ ref('xal_rebalances') }}
    where reference_date in (select choices.reference_date from choices)
),

exits as (
    select
        stock_id,
        date,
        previous_date,
        max(amount_usd) as amount_usd,
        max(other_stock_id) as other_stock_id,
        coalesce(lag(date) over (partition by stock_id order by date), date '1900-01-01') as earlier_exit_date
    from {{ ref('xal_actions') }}
    where action in ('removal', 'replacement')
    group by stock_id, date, previous_date
),

{%- set is_first_exit %}
        stays.stock_id = exits.stock_id
        and stays.since_date >= exits.earlier_exit_date
        and stays.since_date < exits.date
        and stays.next_selection_date >= exits.date
{%- endset %}

stays as (
    select
        selections.selection_date,
        selections.next_selection_date,
        tickers.stock_id,
        selections.selection_date as since_date,
        cast(null as string) as replaced_stock_id
    from choices
    inner join selections on choices.reference_date = selections.selection_date
    inner join tickers
        on choices.ticker = tickers.ticker and choices.reference_date between tickers.first_date and tickers.last_date
    where choices.passed
    union all
    select
        stays.selection_date,
        stays.next_selection_date,
        exits.other_stock_id as stock_id,
        exits.date as since_date,
        stays.stock_id as replaced_stock_id
    from stays
    inner join exits on {{ is_first_exit }}
    where exits.other_stock_id is not null
)

select
    stays.*,
    coalesce(exits.previous_date, stays.next_selection_date) as last_date,
    exits.date as exit_date,
    exits.amount_usd as exit_amount_usd
from stays
left join exits on {{ is_first_exit }}
