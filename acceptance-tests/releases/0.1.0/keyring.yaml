current: 1
keys:
  - version: 1
    key: UwCrk4kiZLBdy7UN47Z87g543f2GtLR/sA3AKs8/7NE=
