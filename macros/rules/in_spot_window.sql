{#
    A join condition on `series_windows`: the lead time is in the window that the series has for the weekday of the
    flight date (§3.0, Schedule A.2). Tickets, offers, markets and the monitors all go through here.
#}
{% macro in_spot_window(windows, series, flight_date, lead_days) -%}
    {{ series }} = {{ windows }}.series and {{ iso_weekday(flight_date) }} = {{ windows }}.weekday
    and {{ listed_on(windows, flight_date) }}
    and {{ lead_days }} between {{ windows }}.min_lead_days and {{ windows }}.max_lead_days
{%- endmacro %}
