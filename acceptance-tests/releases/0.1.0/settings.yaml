# Merged over the local stack's own settings, while a release is recorded and whenever its data is opened again.
projects:
  - id: guarded
    limits: {addressCodesPerMinute: 1000}
    trustlists: {timelock: 0s}
  - id: unsponsored
    accessKey: unsponsored-access-key
    policy: monitor
  - id: guarded-unsponsored
    accessKey: guarded-unsponsored-access-key
  - id: limited
    accessKey: limited-access-key
    limits: {projectRequestsPerMinute: 1, addressRequestsPerMinute: 1}
networks:
  - name: local
    # More than one, so that a transaction can be included and not yet final.
    confirmations: 3
    fees: {quoteLifetime: 1d}
    # An order's deadline is signed, so it cannot be moved to the day of the test as other times are.
    relayer: {orderLifetime: 36500d}
