-- One row per thing that the kept rows depend on, with the date from which it applies. A build leaves a copy as
-- `built_inputs`, and the next compares. Names, labels and bank holidays are not here, since they price nothing.

{% set airports, markets, build = ref('stg_airports'), ref('stg_markets'), ref('stg_build') %}
{% set undated_inputs = [
    ('method', build, 'pricing_hash'),
    ('rule', ref('series'), 'series, region_a, region_b'),
    ('rule', ref('stg_spot_windows'), 'series, weekday, min_lead_days, max_lead_days, valid_from, valid_to'),
    ('market', markets, 'series, side_a, side_b, carriers, cabin, min_lead_days, max_lead_days, currency'),
    ('market', markets ~ ' where one_direction', 'series'),
    ('market', ref('cities') ~ ' where ' ~ has_rows(markets), 'city_code, airport_code'),
    ('market', ref('coverage'), 'has_tickets'),
    ('analysis', build, 'analysis_hash'),
    ('analysis', ref('volume_thresholds'), 'series, min_priced_share'),
] %}

with listings as (
    select
        'airport' as kind, airport_code as name, valid_from, valid_to,
        {{ as_text('airport_id, is_city, country_code, region_bit, latitude, longitude, time_zone') }} as content
    from {{ airports }}
    union all
    select 'carrier' as kind, carrier_code as name, valid_from, valid_to, '' as content from {{ ref('carriers') }}
    union all
    select 'withheld' as kind, '' as name, first_flight_date, last_flight_date, {{ as_text('kind, name') }} as content
    from {{ ref('stg_withheld_data') }}
),

prices as (
    select distinct kind, price_date, currency from {{ ref('delivered_days') }}
),

-- A market converts every day's prices, as an offer in its currency would.
rates_used as (
    select * from prices
    union distinct
    select 'offers' as kind, prices.price_date, markets.currency from prices cross join {{ markets }} as markets
)

{% for kind, relation, columns in undated_inputs -%}
    select '{{ kind }}' as kind, '' as name, {{ undated() }} as input_date, {{ as_text(columns) }} as content
    from {{ relation }}
    union all
{% endfor -%}
select 'as_of' as kind, '' as name, as_of, '' as content from {{ build }}
union all
select 'delivery' as kind, delivery_id, {{ undated() }} as input_date, '' as content from {{ ref('stg_deliveries') }}
where is_active and kind in ('tickets', 'offers')
union all
select used.kind || '_rate' as kind, used.currency, used.price_date, cast(fx_rates.usd_per_unit as string) as content
from rates_used as used
inner join {{ ref('fx_rates') }} as fx_rates on used.price_date = fx_rates.date and used.currency = fx_rates.currency
union all
select 'rate_date' as kind, used.currency, used.price_date, cast(fx_rates.rate_date as string) as content
from rates_used as used
inner join {{ ref('fx_rates') }} as fx_rates on used.price_date = fx_rates.date and used.currency = fx_rates.currency
where fx_rates.rate_date < fx_rates.date
union all
select 'abusive_' || kind as kind, record_id, price_date, {{ as_text('contributor, price') }} as content
from {{ ref('stg_abusive_records') }}
{% for relation in (ref('stg_divisor_changes'), ref('stg_accepted_changes')) -%}
    union all
    select 'era' as kind, series, first_flight_date, '' as content from {{ relation }}
{% endfor -%}
union all
select
    'code' as kind, airport_code, {{ undated() }} as input_date,
    {{ as_text('airport_id, country_code, time_zone') }} as content
from {{ airports }}
where is_first_listing
-- A listing's start and end are apart, so that giving it an end reaches no earlier day.
union all
select kind, name, coalesce(valid_from, {{ undated() }}) as input_date, content from listings
union all
select kind, name, valid_to + 1 as input_date, 'ends ' || content as content from listings
where valid_to < {{ end_of_time() }}
