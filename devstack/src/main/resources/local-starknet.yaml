# Merged over local-stack.yaml when starknet-devnet is on PATH.
starknetNetworks:
  - {name: starknet-local, chainId: SN_SEPOLIA, rpcUrls: ["${LOCAL_STARKNET_URL}"]}

projects:
  - id: dev
    starknet:
      network: starknet-local
      domainName: Keystead Dev
      templates:
        - {name: Login, login: true}
