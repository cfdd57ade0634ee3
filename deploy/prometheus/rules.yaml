# For those who run the system. A bank's own alerts reach its people through alert delivery.
# The nodes are expected under the job "veghe".
groups:
  - name: veghe
    rules:
      - alert: VegheNodeDown
        expr: up{job="veghe"} == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} does not answer.'

      - alert: VegheConsumerDown
        expr: veghe_consumer_up == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: 'The {{ $labels.consumer }} on {{ $labels.instance }} is not in its consumer group. Check Kafka.'

      - alert: VeghePartitionStopped
        expr: veghe_partition_stopped == 1
        labels: { severity: critical }
        annotations:
          summary: 'The banks of {{ $labels.topic }}:{{ $labels.partition }} are stopped. The log says why, and what to do.'

      - alert: VegheFallingBehind
        expr: min_over_time(veghe_consumer_lag[10m]) > 100
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: 'The {{ $labels.consumer }} has not caught up with {{ $labels.topic }}:{{ $labels.partition }} for 10 minutes.'

      - alert: VegheMessagesRejected
        expr: sum by (topic) (increase(veghe_rejected_total[15m])) > 0
        labels: { severity: warning }
        annotations:
          summary: 'Messages of {{ $labels.topic }} were rejected, so figures may lack them.'

      # Four days cover a weekend and a holiday.
      - alert: VegheDaysUnclosed
        expr: time() - max by (bank) (veghe_closed_through_timestamp_seconds) > 4 * 86400
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: 'The last closed day of {{ $labels.bank }} ended over four days ago.'

      - alert: VegheSlowClose
        expr: increase(veghe_close_seconds_sum[1h]) / increase(veghe_close_seconds_count[1h]) > 60
        labels: { severity: warning }
        annotations:
          summary: 'Closes of {{ $labels.bank }} take over a minute, and hold up the other banks of {{ $labels.instance }}.'

      - alert: VegheRedisDown
        expr: veghe_redis_up == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} cannot reach Redis, whose readers may see old figures.'

      - alert: VegheDeliveryStuck
        expr: veghe_deliveries_waiting > 0
        for: 15m
        labels: { severity: critical }
        annotations:
          summary: 'Alerts have waited 15 minutes for {{ $labels.destination }}.'

      - alert: VegheCriticalAlertOpen
        expr: max by (bank, kind) (veghe_open_alerts{severity="critical"}) > 0
        labels: { severity: info }
        annotations:
          summary: '{{ $labels.bank }} has an open {{ $labels.kind }} alert.'
