-- One row per thing that the kept rows depend on, with the date from which it applies. A build leaves a copy as
-- `built_inputs`, and the next compares. Names, labels and bank holidays are not here, since they price nothing.

{% set airports = ref('stg_airports') %}
{% set used = '(select distinct kind, price_date, currency from ' ~ ref('delivered_days') ~ ')' %}

with listings as (
    select 'airport' as kind, airport_code as name, valid_from, valid_to,
        {{ as_text('airport_id, is_city, country_code, region_bit, latitude, longitude, time_zone') }} as content
    from {{ airports }}
    union all
    select 'carrier', carrier_code, valid_from, valid_to, '' from {{ ref('carriers') }}
    union all
    select 'withheld', '', first_flight_date, last_flight_date, {{ as_text('kind, name') }}
    from {{ ref('stg_withheld_data') }}
),

-- A market converts every day's prices, as an offer in its currency would.
rates_used as (
    select kind, price_date, currency from {{ used }}
    union distinct
    select 'offers', used.price_date, markets.currency from {{ used }} as used cross join {{ ref('stg_markets') }} as markets
),

undated as (
    select 'method' as kind, pricing_hash as content from {{ source('workspace', 'build') }}
    union all
    select 'analysis', analysis_hash from {{ source('workspace', 'build') }}
    union all
    select 'rule', {{ as_text('series, region_a, region_b') }} from {{ ref('series') }}
    union all
    select 'rule', {{ as_text('series, weekday, min_lead_days, max_lead_days') }} from {{ ref('spot_windows') }}
    union all
    select 'analysis', {{ as_text('series, min_priced_share') }} from {{ ref('volume_thresholds') }}
    union all
    select 'market', {{ as_text('series, side_a, side_b, carriers, cabin, min_lead_days, max_lead_days, currency') }}
    from {{ ref('stg_markets') }}
    union all
    select 'market', {{ as_text('city_code, airport_code') }} from {{ ref('cities') }}
    where {{ has_rows(ref('stg_markets')) }}
    union all
    select 'market', {{ as_text('has_tickets') }} from {{ ref('coverage') }}
)

select kind, '' as name, {{ undated() }} as input_date, content from undated
union all
select 'as_of', '', as_of, '' from {{ ref('stg_build') }}
union all
select 'delivery', delivery_id, {{ undated() }}, '' from {{ ref('stg_deliveries') }}
where is_active and kind in ('tickets', 'offers')
union all
select rates_used.kind || '_rate', rates_used.currency, rates_used.price_date, cast(fx_rates.usd_per_unit as string)
from rates_used
inner join {{ ref('fx_rates') }} as fx_rates
    on rates_used.price_date = fx_rates.date and rates_used.currency = fx_rates.currency
union all
select 'code', airport_code, {{ undated() }}, {{ as_text('airport_id, country_code, time_zone') }} from {{ airports }}
where is_first_listing
-- A listing's start and end are apart, so that giving it an end reaches no earlier day.
union all
select kind, name, coalesce(valid_from, {{ undated() }}), content from listings
union all
select kind, name, valid_to + 1, 'ends ' || content from listings
where valid_to < {{ end_of_time() }}
