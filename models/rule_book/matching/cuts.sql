-- One row per package of each way to cut an itinerary into consecutive packages (§3.2): 32 cuts for six flights.
-- Bit i of `cut` says that a package ends after flight i + 1, so cut 0 is the whole itinerary.

{% set rows = [] %}
{% for flights in range(1, var('max_flights') | int + 1) %}
    {% for cut in range(2 ** (flights - 1)) %}
        {% set ends = [0] %}
        {% for flight in range(1, flights + 1) if flight == flights or (cut // 2 ** (flight - 1)) is odd %}
            {% do rows.append((flights, cut, ends[-1] + 1, flight)) %}
            {% do ends.append(flight) %}
        {% endfor %}
    {% endfor %}
{% endfor %}

select
    cuts.flights,
    cuts.cut,
    cuts.first_flight,
    cuts.last_flight
from (values {{ rows | join(', ') }}) as cuts (flights, cut, first_flight, last_flight)
