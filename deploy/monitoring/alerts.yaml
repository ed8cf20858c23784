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
          runbook: docs/operations/runbook.md#keysteadreplicadown
      - alert: KeysteadServiceMissing
        expr: (count(count by (service) (up{job="keystead"} == 1)) or vector(0)) < 4
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "Only {{ $value }} of the four services have a replica that answers."
          runbook: docs/operations/runbook.md#keysteadservicemissing
      - alert: KeysteadServerErrors
        expr: |
          sum by (service) (rate(http_server_requests_seconds_count{job="keystead", status=~"5..", uri!~"/q/.*"}[5m]))
            / sum by (service) (rate(http_server_requests_seconds_count{job="keystead", uri!~"/q/.*"}[5m])) > 0.02
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} fails {{ $value | humanizePercentage }} of its requests."
          runbook: docs/operations/runbook.md#keysteadservererrors
      - alert: KeysteadOverloaded
        expr: sum by (service) (rate(keystead_requests_shed_total[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} is shedding requests. Add replicas, or look at Postgres."
          runbook: docs/operations/runbook.md#keysteadoverloaded
      - alert: KeysteadJobFailing
        expr: max by (service, task) (keystead_job_consecutive_failures) >= 3
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "A background job of {{ $labels.service }} keeps failing: {{ $labels.task }}."
          runbook: docs/operations/runbook.md#keysteadjobfailing
      - alert: KeysteadSettingsRefused
        expr: max by (service) (keystead_settings_refused) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} refused its changed settings, and may not start again with them. Its log says why."
          runbook: docs/operations/runbook.md#keysteadsettingsrefused
      - alert: KeysteadRestartNeeded
        expr: max by (service) (keystead_settings_awaiting_restart) > 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} changed settings are not in force until {{ $labels.service }} restarts."
          runbook: docs/operations/runbook.md#keysteadrestartneeded
      - alert: KeysteadEventsWaiting
        expr: max by (service) (keystead_outbox_lag_seconds) > 300
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Kafka is not taking some or all events of {{ $labels.service }}. Guardians' mail may wait too."
          runbook: docs/operations/runbook.md#keysteadeventswaiting
      - alert: KeysteadTopicBlocked
        expr: max by (service, topic) (keystead_outbox_blocked_seconds) > 60
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "Kafka refuses an event of {{ $labels.service }} on {{ $labels.topic }}, so that topic waits. The service's log has the cause."
          runbook: docs/operations/runbook.md#keysteadtopicblocked
      - alert: KeysteadMailFailing
        expr: |
          sum(rate(keystead_mails_total{outcome=~"not_sent|timed_out"}[10m]))
            / sum(rate(keystead_mails_total[10m])) > 0.2
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "The SMTP server is not taking mail, so nobody can sign in by email."
          runbook: docs/operations/runbook.md#keysteadmailfailing
      - alert: KeysteadWebhookEventsUnread
        expr: |
          sum(increase(keystead_outbox_delivered_total[30m])) > 0
            and sum(increase(keystead_webhook_events_read_total[30m])) == 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "Events reach Kafka, but auth-service reads none, so no webhook is called."
          runbook: docs/operations/runbook.md#keysteadwebhookeventsunread
      - alert: KeysteadWebhooksBehind
        expr: max(keystead_webhook_oldest_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "A webhook delivery has waited for {{ $value | humanizeDuration }}. After five days it is given up."
          runbook: docs/operations/runbook.md#keysteadwebhooksbehind
      - alert: KeysteadWebhookDisabled
        expr: max(keystead_webhook_disabled) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} webhooks were disabled by an answer of 410 or by a restore, and get no events."
          runbook: docs/operations/runbook.md#keysteadwebhookdisabled
      - alert: KeysteadSupportJobOverdue
        expr: |
          max by (kind) (keystead_support_overdue_seconds{kind="freeze"}) > 60
            or max by (kind) (keystead_support_overdue_seconds) > 3600
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "A support job of the kind {{ $labels.kind }} should have taken effect {{ $value | humanizeDuration }} ago."
          runbook: docs/operations/runbook.md#keysteadsupportjoboverdue
      - alert: KeysteadRelayerLow
        expr: max by (network, address) (keystead_relayer_low) == 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Relayer {{ $labels.address }} on {{ $labels.network }} needs funds."
          runbook: docs/operations/runbook.md#keysteadrelayerlow
      - alert: KeysteadNoRelayer
        expr: min by (network) (keystead_relayer_low) == 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "Every relayer on {{ $labels.network }} needs funds, so nothing is relayed there."
          runbook: docs/operations/runbook.md#keysteadnorelayer
      - alert: KeysteadFundingLow
        expr: max by (network) (keystead_funding_low) == 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The funding key of {{ $labels.network }} cannot fill another relayer. Its address is at /q/relayers."
          runbook: docs/operations/runbook.md#keysteadfundinglow
      - alert: KeysteadFundingLimited
        expr: max by (network) (keystead_funding_limited) == 1
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "Top-ups on {{ $labels.network }} have reached relayer.funding.dailyLimit."
          runbook: docs/operations/runbook.md#keysteadfundinglimited
      - alert: KeysteadTransactionsStuck
        expr: max by (network) (keystead_transactions_oldest_seconds) > 900
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "A transaction on {{ $labels.network }} has been unfinished for {{ $value | humanizeDuration }}."
          runbook: docs/operations/runbook.md#keysteadtransactionsstuck
      - alert: KeysteadPayoutFailing
        expr: max(keystead_payouts_failing_seconds) > 900
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "A payout's rows have not been sent for {{ $value | humanizeDuration }}. After a day they fail."
          runbook: docs/operations/runbook.md#keysteadpayoutfailing
      - alert: KeysteadDeepReorg
        expr: sum by (network) (increase(keystead_transactions_reorged_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: "A reorg on {{ $labels.network }} has undone transactions that had their confirmations."
          runbook: docs/operations/runbook.md#keysteaddeepreorg
      - alert: KeysteadNodeRateTooLow
        expr: sum by (service, network) (rate(keystead_node_rejected_total[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} needs more calls on {{ $labels.network }} than its providers allow."
          runbook: docs/operations/runbook.md#keysteadnoderatetoolow
      - alert: KeysteadIndexBehind
        expr: max by (network) (keystead_indexer_lag_seconds) > 300
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The index of {{ $labels.network }} is {{ $value | humanizeDuration }} behind."
          runbook: docs/operations/runbook.md#keysteadindexbehind
      - alert: KeysteadDepositsBehind
        expr: max by (network) (keystead_indexer_deposit_lag_blocks) > 50
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "A deposit on {{ $labels.network }} has waited {{ $value }} blocks to be checked."
          runbook: docs/operations/runbook.md#keysteaddepositsbehind
      - alert: KeysteadBlocksUntraced
        expr: max by (network) (keystead_indexer_untraced_blocks) > 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "The node of {{ $labels.network }} does not trace {{ $value }} blocks, so ether that contracts sent in them is not announced."
          runbook: docs/operations/runbook.md#keysteadblocksuntraced
      - alert: KeysteadIndexUnattended
        expr: max by (network) (keystead_indexer_leader) == 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "No replica is indexing {{ $labels.network }}."
          runbook: docs/operations/runbook.md#keysteadindexunattended
      - alert: KeysteadWalletsUnidentified
        expr: max(keystead_indexer_unidentified_wallets) > 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: "The indexer does not know whose {{ $value }} wallets are, so their deposits wait. Announce the wallets again."
          runbook: docs/operations/runbook.md#keysteadwalletsunidentified
      - alert: KeysteadKeyringsDiffer
        expr: max(keystead_master_key_newest) != min(keystead_master_key_newest)
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "signing-service's replicas hold different keyrings. Do not go on with the rotation."
          runbook: docs/operations/runbook.md#keysteadkeyringsdiffer
      - alert: KeysteadKmsFailing
        expr: max(keystead_master_keys_unconfirmed) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "The KMS does not decrypt a master key, so signing-service could not start again. Do not restart it. See /q/health/well."
          runbook: docs/operations/runbook.md#keysteadkmsfailing
      - alert: KeysteadMasterKeyForgotten
        expr: max(keystead_master_keys_forgotten) > 0
        labels: {severity: critical}
        annotations:
          summary: "A replica has dropped a master key that the KMS did not confirm in time, and signs nothing with it."
          runbook: docs/operations/runbook.md#keysteadmasterkeyforgotten
      - alert: KeysteadRewrapStalled
        expr: max(keystead_keys_to_rewrap) > 0 and max(changes(keystead_keys_to_rewrap[30m])) == 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} keys are still under an old master key, and the number has stopped falling."
          runbook: docs/operations/runbook.md#keysteadrewrapstalled
