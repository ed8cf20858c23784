# Prometheus rules. They expect the labels job="keystead" and service on every target.
groups:
  - name: keystead
    rules:
      - alert: KeysteadReplicaDown
        expr: up{job="keystead"} == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "A replica of {{ $labels.service }} does not answer Prometheus."
      - alert: KeysteadServiceMissing
        expr: (count(count by (service) (up{job="keystead"} == 1)) or vector(0)) < 4
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "Only {{ $value }} of the four services have a replica that answers."
      - alert: KeysteadServerErrors
        expr: |
          sum by (service) (rate(http_server_requests_seconds_count{job="keystead", status=~"5..", uri!~"/q/.*"}[5m]))
            / sum by (service) (rate(http_server_requests_seconds_count{job="keystead", uri!~"/q/.*"}[5m])) > 0.02
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} fails {{ $value | humanizePercentage }} of its requests."
      - alert: KeysteadOverloaded
        expr: sum by (service) (rate(keystead_requests_shed_total[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} is shedding requests. Add replicas, or look at Postgres."
      - alert: KeysteadSettingsRefused
        expr: max by (service) (keystead_settings_refused) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} refused its changed settings, and may not start again with them. Its log says why."
      - alert: KeysteadRestartNeeded
        expr: max by (service) (keystead_settings_awaiting_restart) > 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} changed settings are not in force until {{ $labels.service }} restarts."
      - alert: KeysteadEventsWaiting
        expr: max by (service) (keystead_outbox_lag_seconds) > 300
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Kafka is not taking some or all events of {{ $labels.service }}. Guardians' mail may wait too."
      - alert: KeysteadTopicBlocked
        expr: max by (service, topic) (keystead_outbox_blocked_seconds) > 60
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "Kafka refuses an event of {{ $labels.service }} on {{ $labels.topic }}, so that topic waits. The service's log has the cause."
      - alert: KeysteadMailFailing
        expr: |
          sum(rate(keystead_mails_total{outcome=~"not_sent|timed_out"}[10m]))
            / sum(rate(keystead_mails_total[10m])) > 0.2
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "The SMTP server is not taking mail, so nobody can sign in by email."
      - alert: KeysteadRelayerLow
        expr: max by (network, address) (keystead_relayer_low) == 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Relayer {{ $labels.address }} on {{ $labels.network }} needs funds."
      - alert: KeysteadNoRelayer
        expr: min by (network) (keystead_relayer_low) == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "Every relayer on {{ $labels.network }} needs funds, so nothing is relayed there."
      - alert: KeysteadFundingLow
        expr: max by (network) (keystead_funding_low) == 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The funding key of {{ $labels.network }} cannot fill another relayer. Its address is at /q/relayers."
      - alert: KeysteadFundingLimited
        expr: max by (network) (keystead_funding_limited) == 1
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "Top-ups on {{ $labels.network }} have reached relayer.funding.dailyLimit."
      - alert: KeysteadTransactionsStuck
        expr: max by (network) (keystead_transactions_oldest_seconds) > 900
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "A transaction on {{ $labels.network }} has been unfinished for {{ $value | humanizeDuration }}."
      - alert: KeysteadIndexBehind
        expr: max by (network) (keystead_indexer_lag_seconds) > 300
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The index of {{ $labels.network }} is {{ $value | humanizeDuration }} behind."
      - alert: KeysteadDepositsBehind
        expr: max by (network) (keystead_indexer_deposit_lag_blocks) > 50
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "A deposit on {{ $labels.network }} has waited {{ $value }} blocks to be checked."
      - alert: KeysteadBlocksUntraced
        expr: max by (network) (keystead_indexer_untraced_blocks) > 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "The node of {{ $labels.network }} does not trace {{ $value }} blocks, so ether that contracts sent in them is not announced."
      - alert: KeysteadIndexUnattended
        expr: max by (network) (keystead_indexer_leader) == 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "No replica is indexing {{ $labels.network }}."
      - alert: KeysteadWalletsUnidentified
        expr: max(keystead_indexer_unidentified_wallets) > 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: "The indexer does not know whose {{ $value }} wallets are, so their deposits wait. Announce the wallets again."
      - alert: KeysteadKeyringsDiffer
        expr: max(keystead_master_key_newest) != min(keystead_master_key_newest)
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "signing-service's replicas hold different keyrings. Do not go on with the rotation."
      - alert: KeysteadKmsFailing
        expr: max(keystead_master_keys_unconfirmed) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "The KMS does not decrypt a master key, so signing-service could not start again. Do not restart it. See /q/health/well."
      - alert: KeysteadMasterKeyForgotten
        expr: max(keystead_master_keys_forgotten) > 0
        labels: {severity: critical}
        annotations:
          summary: "A replica has dropped a master key that the KMS did not confirm in time, and signs nothing with it."
      - alert: KeysteadRewrapStalled
        expr: max(keystead_keys_to_rewrap) > 0 and max(changes(keystead_keys_to_rewrap[30m])) == 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} keys are still under an old master key, and the number has stopped falling."
