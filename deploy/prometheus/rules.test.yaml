# promtool test rules deploy/prometheus/rules.test.yaml
rule_files: [rules.yaml]
tests:
  - name: a backlog that stays is told, and one that is worked off is not
    interval: 1m
    input_series:
      - series: veghe_consumer_lag{consumer="engine",topic="veghe.journal",partition="0"}
        values: 500x30
      - series: veghe_consumer_lag{consumer="engine",topic="veghe.journal",partition="1"}
        values: 9000x5 0 9000x5 0 9000x5 0 9000x5 0
    alert_rule_test:
      - alertname: VegheFallingBehind
        eval_time: 25m
        exp_alerts:
          - exp_labels:
              { severity: warning, consumer: engine, topic: veghe.journal, partition: '0' }
            exp_annotations:
              summary: The engine has not caught up with veghe.journal:0 for 10 minutes.

  - name: one rejected message is told
    interval: 1m
    input_series:
      - { series: 'veghe_rejected_total{topic="veghe.trades"}', values: 0x5 1x30 }
      - { series: 'veghe_rejected_total{topic="veghe.balances"}', values: 7x35 }
    alert_rule_test:
      - alertname: VegheMessagesRejected
        eval_time: 8m
        exp_alerts:
          - exp_labels: { severity: warning, topic: veghe.trades }
            exp_annotations:
              summary: Messages of veghe.trades were rejected, so figures may lack them.
      - { alertname: VegheMessagesRejected, eval_time: 30m, exp_alerts: [] }

  - name: a bank is late only after four days
    interval: 5m
    input_series:
      - { series: 'veghe_closed_through_timestamp_seconds{bank="demo"}', values: 0x1200 }
    alert_rule_test:
      - { alertname: VegheDaysUnclosed, eval_time: 95h, exp_alerts: [] }
      - alertname: VegheDaysUnclosed
        eval_time: 97h
        exp_alerts:
          - exp_labels: { severity: warning, bank: demo }
            exp_annotations:
              summary: The last closed day of demo ended over four days ago.
