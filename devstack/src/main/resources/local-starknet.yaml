# Merged over local-stack.yaml when starknet-devnet is installed.
starknetNetworks:
  - name: starknet-local
    chainId: SN_SEPOLIA
    rpcUrls: ["${LOCAL_STARKNET_URL}"]
    # Like anvil, it makes a block only when it has a transaction.
    confirmations: 1
    pollInterval: 200ms
    relayer: {}
    indexer:
      follow: all
      refreshInterval: 5s

projects:
  - id: dev
    sponsorship: [{network: starknet-local, projectPerDay: 1000000, userPerDay: 1000000}]
    starknet:
      network: starknet-local
      domainName: Keystead Dev
      templates:
        - {name: Login, login: true}
  - id: guarded
    sponsorship: [{network: starknet-local, projectPerDay: 1000, userPerDay: 10}]
