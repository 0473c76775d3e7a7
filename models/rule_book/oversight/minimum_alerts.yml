models:
  - name: minimum_alerts
    description: >
      One row per series, flight date and minimum of §4.6 that it is under or heading under (§6.2.2). Ours: it is
      heading under when 28 days at the pace of the last seven would miss it. A series that never had a ticket is left
      out.
    config:
      materialized: view
    columns:
      - name: monitor
        description: '{{ doc("monitor") }}'
      - name: alert_date
        description: '{{ doc("alert_date") }}'
      - name: series
        description: '{{ doc("series") }}'
      - name: subject
        description: '{{ doc("subject") }}'
      - name: observed
        description: '{{ doc("observed") }}'
      - name: expected
        description: '{{ doc("expected") }}'

unit_tests:
  - name: minimum_alerts_look_ahead
    model: minimum_alerts
    description: >
      Each needs 280 tickets, half of them retained. ASASE runs at exactly that. EUEUE still has 500, but 9 a day
      make 252. NANAE's pace is good, but it has only 279. EUNAE has retained most, but 49% of late. ASEUE has
      never had a ticket.
    given:
      - input: ref('series_days')
        format: csv
        rows: |
          series,flight_date,eligible,retained,eligible_28_days,retained_28_days,required_28_days
          ASASE,2021-02-01,10,5,280,140,280
          EUEUE,2021-02-01,9,9,500,500,280
          NANAE,2021-02-01,20,20,279,279,280
          EUNAE,2021-02-01,100,49,2800,2000,280
          ASEUE,2021-02-01,0,0,0,0,280
      - input: ref('volume_thresholds')
        format: csv
        rows: |
          series,min_priced_share
          ASASE,0.5
          ASEUE,0.5
          EUEUE,0.5
          EUNAE,0.5
          NANAE,0.5
    expect:
      format: csv
      rows: |
        monitor,series,subject,observed,expected
        ticket_minimum,EUEUE,at the recent pace,252,280
        ticket_minimum,NANAE,,279,280
        priced_minimum,EUNAE,at the recent pace,0.49,0.5
