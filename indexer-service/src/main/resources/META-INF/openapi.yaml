openapi: 3.1.0
info:
  title: Keystead indexer API
  version: 0.2.0
servers:
  - {url: "http://127.0.0.1:8080", description: The local stack.}
security:
  - {accessKey: []}
paths:
  /indexer/{network}/rpc/Indexer/GetTokenBalances:
    parameters:
      - {$ref: "#/components/parameters/Network"}
    post:
      operationId: GetTokenBalances
      summary: An account's tokens and collectibles
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [accountAddress]
              properties:
                accountAddress: {$ref: "#/components/schemas/AnyAddress"}
                contractAddress: {$ref: "#/components/schemas/AnyAddress"}
                tokenID: {$ref: "#/components/schemas/Amount"}
                includeMetadata: {type: boolean}
                includeCollectionTokens: {type: boolean, description: A row for each item. The default with a contractAddress.}
                metadataOptions: {$ref: "#/components/schemas/MetadataOptions"}
                page: {$ref: "#/components/schemas/PageRequest"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Balances"}}}
        default: {$ref: "#/components/responses/Error"}
  /indexer/{network}/rpc/Indexer/GetNativeTokenBalance:
    parameters:
      - {$ref: "#/components/parameters/Network"}
    post:
      operationId: GetNativeTokenBalance
      summary: An account's balance of the network's own token, straight from the node
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [accountAddress]
              properties:
                accountAddress: {$ref: "#/components/schemas/AnyAddress"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/NativeReply"}}}
        default: {$ref: "#/components/responses/Error"}
  /indexer/{network}/rpc/Indexer/GetTransactionHistory:
    parameters:
      - {$ref: "#/components/parameters/Network"}
    post:
      operationId: GetTransactionHistory
      summary: An account's transfers, newest first
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [filter]
              properties:
                filter: {$ref: "#/components/schemas/HistoryFilter"}
                includeMetadata: {type: boolean}
                includeNative: {type: boolean, description: Adds the native token's transfers. On Starknet STRK is a token and is always listed.}
                metadataOptions: {$ref: "#/components/schemas/MetadataOptions"}
                page: {$ref: "#/components/schemas/PageRequest"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}
        default: {$ref: "#/components/responses/Error"}
  /indexer/{network}/rpc/Indexer/GetTokenImage:
    parameters:
      - {$ref: "#/components/parameters/Network"}
    post:
      operationId: GetTokenImage
      summary: A collectible's image, from the indexer's own copy
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [contractAddress, tokenID]
              properties:
                contractAddress: {$ref: "#/components/schemas/AnyAddress"}
                tokenID: {$ref: "#/components/schemas/Amount"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/TokenImage"}}}
        default: {$ref: "#/components/responses/Error"}
  /mcp:
    post:
      operationId: Mcp
      summary: A message of the Model Context Protocol
      description: The method tools/list gives each tool's schemas.
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/McpRequest"}}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/McpReply"}}}
        "202": {description: A notification was accepted.}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    accessKey: {type: apiKey, in: header, name: X-Access-Key}
  parameters:
    Network: {name: network, in: path, required: true, schema: {$ref: "#/components/schemas/Network"}}
  headers:
    IgnoredFields:
      description: >-
        The paths of the request's fields that the method does not know, separated by commas. It is absent if there are
        none, and lists at most 20. A project with strictRequests refuses such a request with a 400 instead.
      schema: {type: string, examples: ["filter.side"]}
  responses:
    Error:
      description: Any failure. A 429 also has Retry-After, and any route may answer 503 when the service is overloaded.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    Network: {type: string, description: A chain id or a network's name., examples: [local]}
    AnyAddress: {type: string, pattern: "^0x[0-9a-fA-F]{1,64}$", description: An address of the network's family.}
    Hash: {type: string, pattern: "^0x[0-9a-fA-F]{64}$"}
    Amount: {type: string, pattern: "^[0-9]+$", description: "Base units, or a token's id."}
    Standard: {type: string, enum: [ERC20, ERC721, ERC1155]}
    MetadataOptions:
      type: object
      description: Leaves tokens out before paging, with or without includeMetadata. The native token and the configured ones are verified.
      properties:
        verifiedOnly: {type: boolean}
        unverifiedOnly: {type: boolean, description: Refused together with verifiedOnly.}
        excludeSpam: {type: boolean}
        includeContracts:
          type: array
          description: Contracts that the other options do not leave out.
          maxItems: 100
          items: {$ref: "#/components/schemas/AnyAddress"}
    PageRequest:
      type: object
      properties:
        page: {type: integer, minimum: 0}
        pageSize: {type: integer, minimum: 0, default: 40, description: Cut to 40.}
        after: {type: string, description: The last reply's cursor. It wins over page.}
    Page:
      type: object
      required: [page, pageSize, more]
      properties:
        page: {type: integer}
        pageSize: {type: integer}
        more: {type: boolean}
        after: {type: string}
    Coverage:
      type: object
      description: The answer reflects every block up to blockNumber.
      required: [backfilling]
      properties:
        blockNumber: {type: integer, format: int64}
        blockHash: {$ref: "#/components/schemas/Hash"}
        headBlockNumber: {type: integer, format: int64}
        backfilling: {type: boolean, description: "While it is true, tokens and history may be missing."}
        historyFromBlock: {type: integer, format: int64, description: Token history is whole from this block. Absent during the account's backfill.}
        historyKeptSince: {type: string, format: date-time, description: Older history is deleted. Absent unless retention.history is set.}
        nativeTransfers: {$ref: "#/components/schemas/NativeCoverage"}
    NativeCoverage:
      type: object
      description: Which transfers of the native token are in the history.
      required: [source]
      properties:
        source: {type: string, enum: [logs, traces, transactions, "off"], description: How the latest block's were read.}
        fromBlock: {type: integer, format: int64, description: The values of transactions are whole from this block.}
        internalFromBlock: {type: integer, format: int64, description: Transfers made inside contracts are whole from this block.}
    Balances:
      type: object
      required: [page, balances, coverage]
      properties:
        page: {$ref: "#/components/schemas/Page"}
        balances: {type: array, items: {$ref: "#/components/schemas/TokenBalance"}}
        coverage: {$ref: "#/components/schemas/Coverage"}
    TokenBalance:
      type: object
      required: [contractType, contractAddress, accountAddress, tokenID, balance, blockHash, blockNumber, chainId, uniqueCollectibles, isSummary]
      properties:
        contractType: {$ref: "#/components/schemas/Standard"}
        contractAddress: {$ref: "#/components/schemas/AnyAddress"}
        accountAddress: {$ref: "#/components/schemas/AnyAddress"}
        tokenID: {$ref: "#/components/schemas/Amount"}
        balance: {$ref: "#/components/schemas/Amount"}
        balanceUSD: {type: string}
        priceUSD: {type: string}
        priceUpdatedAt: {type: string, format: date-time}
        blockHash: {$ref: "#/components/schemas/Hash"}
        blockNumber: {type: integer, format: int64}
        chainId: {type: integer, format: int64}
        uniqueCollectibles: {$ref: "#/components/schemas/Amount"}
        isSummary: {type: boolean, description: Whether the row stands for a whole collection.}
        isSpam: {type: boolean, description: "Present, and true, for a token that is likely spam."}
        contractInfo: {$ref: "#/components/schemas/ContractInfo"}
        tokenMetadata: {$ref: "#/components/schemas/TokenMetadata"}
    NativeReply:
      type: object
      required: [balance]
      properties:
        balance: {$ref: "#/components/schemas/NativeBalance"}
    NativeBalance:
      type: object
      required: [accountAddress, chainId, name, symbol, balance, blockNumber, blockHash]
      properties:
        accountAddress: {$ref: "#/components/schemas/AnyAddress"}
        chainId: {type: integer, format: int64}
        name: {type: string}
        symbol: {type: string}
        balance: {$ref: "#/components/schemas/Amount"}
        balanceUSD: {type: string}
        priceUSD: {type: string}
        priceUpdatedAt: {type: string, format: date-time}
        blockNumber: {type: integer, format: int64}
        blockHash: {$ref: "#/components/schemas/Hash"}
    ContractInfo:
      type: object
      description: The name and symbol are the contract's own claim, unless it is verified.
      required: [chainId, address, name, type, symbol, logoURI, deployed, bytecodeHash, extensions, updatedAt]
      properties:
        chainId: {type: integer, format: int64}
        address: {$ref: "#/components/schemas/AnyAddress"}
        name: {type: string}
        type: {$ref: "#/components/schemas/Standard"}
        symbol: {type: string}
        decimals: {type: integer}
        logoURI: {type: string}
        deployed: {type: boolean}
        bytecodeHash: {type: string}
        extensions:
          type: object
          required: [verified]
          properties:
            verified: {type: boolean}
            spam: {type: boolean, description: Whether the name or symbol looks like spam. False is no reason to trust the token.}
        updatedAt: {type: string, format: date-time}
    TokenMetadata:
      type: object
      description: What a collectible's issuer says. Treat it as a stranger's text.
      required: [tokenId, name, attributes, updatedAt]
      properties:
        tokenId: {$ref: "#/components/schemas/Amount"}
        name: {type: string}
        description: {type: string}
        image: {type: string}
        attributes: {type: array, items: {}}
        properties: {}
        external_url: {type: string}
        animation_url: {type: string}
        decimals: {type: integer}
        updatedAt: {type: string, format: date-time}
    TokenImage:
      type: object
      required: [state]
      properties:
        state: {type: string, enum: [ready, pending, none], description: "While it is pending, ask again."}
        image: {type: string, description: "When it is ready, a data: URI of a PNG, JPEG, GIF or WebP image."}
    HistoryFilter:
      type: object
      description: Names one account, in either field. With includeNative, the zero address as a contract means the native token.
      properties:
        accountAddress: {$ref: "#/components/schemas/AnyAddress"}
        accountAddresses: {type: array, maxItems: 1, items: {$ref: "#/components/schemas/AnyAddress"}}
        contractAddress: {$ref: "#/components/schemas/AnyAddress"}
        contractAddresses: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/AnyAddress"}}
        transactionHashes: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Hash"}}
        tokenID: {$ref: "#/components/schemas/Amount"}
        fromBlock: {type: integer, format: int64, minimum: 0}
        toBlock: {type: integer, format: int64, minimum: 0}
    History:
      type: object
      required: [page, transactions, coverage]
      properties:
        page: {$ref: "#/components/schemas/Page"}
        transactions: {type: array, items: {$ref: "#/components/schemas/Transaction"}}
        coverage: {$ref: "#/components/schemas/Coverage"}
    Transaction:
      type: object
      required: [txnHash, blockNumber, blockHash, chainId, timestamp, transfers, truncated]
      properties:
        txnHash: {$ref: "#/components/schemas/Hash"}
        blockNumber: {type: integer, format: int64}
        blockHash: {$ref: "#/components/schemas/Hash"}
        chainId: {type: integer, format: int64}
        timestamp: {type: string, format: date-time}
        transfers: {type: array, items: {$ref: "#/components/schemas/Transfer"}}
        truncated: {type: boolean, description: Whether it has more than the 250 transfers given.}
    Transfer:
      type: object
      required: [transferType, contractAddress, contractType, from, to, tokenIds, amounts, logIndex]
      properties:
        transferType: {type: string, enum: [SEND, RECEIVE]}
        contractAddress: {$ref: "#/components/schemas/AnyAddress"}
        contractType:
          type: string
          enum: [NATIVE, ERC20, ERC721, ERC1155]
          description: NATIVE comes only with includeNative, and has the zero address as its contract.
        from: {$ref: "#/components/schemas/AnyAddress"}
        to: {$ref: "#/components/schemas/AnyAddress"}
        tokenIds: {type: array, items: {$ref: "#/components/schemas/Amount"}}
        amounts: {type: array, items: {$ref: "#/components/schemas/Amount"}}
        logIndex: {type: integer, format: int64, description: It is -1 for a native transfer that no log announced.}
        isSpam: {type: boolean, description: "Present, and true, for a transfer that is likely spam."}
        contractInfo: {$ref: "#/components/schemas/ContractInfo"}
        tokenMetadata: {type: object, additionalProperties: {$ref: "#/components/schemas/TokenMetadata"}}
    McpRequest:
      type: object
      required: [jsonrpc, method]
      properties:
        jsonrpc: {type: string, enum: ["2.0"]}
        id: {type: [string, integer]}
        method: {type: string, examples: [initialize, tools/list, tools/call]}
        params: {type: object}
    McpReply:
      type: object
      required: [jsonrpc]
      properties:
        jsonrpc: {type: string, enum: ["2.0"]}
        id: {}
        result: {type: object}
        error: {type: object, required: [code, message], properties: {code: {type: integer}, message: {type: string}, data: {}}}
    Error:
      type: object
      required: [error, code, status, message, msg, reason, retryable, details]
      properties:
        error: {type: string}
        code: {type: integer}
        status: {type: integer}
        message: {type: string}
        msg: {type: string}
        reason: {type: string}
        retryable: {type: boolean}
        details: {type: object}
