# Merged over the local stack's own settings. Both of its projects are sponsored, and fee options need one that is not.
projects:
  - id: unsponsored
    accessKey: unsponsored-access-key
    policy: monitor
