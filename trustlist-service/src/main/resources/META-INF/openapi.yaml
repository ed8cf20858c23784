openapi: 3.1.0
info:
  title: Keystead trustlist API
  version: 0.2.0
servers:
  - {url: "http://127.0.0.1:8080", description: The local stack.}
security:
  - {accessKey: []}
paths:
  /trustlists/v1/evaluate:
    post:
      operationId: Evaluate
      summary: Say whether calls or typed data are safe for a wallet to sign
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              description: Has either calls or typedData.
              required: [network, wallet]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                wallet: {$ref: "#/components/schemas/AnyAddress"}
                calls: {type: array, maxItems: 100, items: {anyOf: [{$ref: "#/components/schemas/EthereumCall"}, {$ref: "#/components/schemas/EthereumDeployment"}, {$ref: "#/components/schemas/StarknetCall"}]}}
                typedData: {$ref: "#/components/schemas/TypedData"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Verdict"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/lookup:
    post:
      operationId: Lookup
      summary: Ask the lists alone about one call on an EVM network
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network, wallet, spender, to]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                wallet: {$ref: "#/components/schemas/Address"}
                spender: {$ref: "#/components/schemas/Address"}
                to: {$ref: "#/components/schemas/Address"}
                value: {$ref: "#/components/schemas/Amount"}
                data: {$ref: "#/components/schemas/Hex"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Lookup"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/filters:
    get:
      operationId: ListFilters
      summary: The shipped filters' rules, by name
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: object, additionalProperties: {type: array, items: {type: object}}}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/filters/test:
    post:
      operationId: TestFilter
      summary: Try a filter on one call
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              description: Only a filter on chain needs network.
              required: [filter, wallet, spender, to]
              properties:
                filter: {$ref: "#/components/schemas/Filter"}
                params: {$ref: "#/components/schemas/Params"}
                network: {$ref: "#/components/schemas/Network"}
                wallet: {$ref: "#/components/schemas/Address"}
                spender: {$ref: "#/components/schemas/Address"}
                to: {$ref: "#/components/schemas/Address"}
                value: {$ref: "#/components/schemas/Amount"}
                data: {$ref: "#/components/schemas/Hex"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/FilterResult"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks:
    get:
      operationId: ListNetworks
      summary: The networks, each of which has a registry
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Networks"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}:
    parameters:
      - {$ref: "#/components/parameters/Network"}
    get:
      operationId: GetRegistry
      summary: A network's lists and timelock
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Registry"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/timelock:
    parameters:
      - {$ref: "#/components/parameters/Network"}
    put:
      operationId: RequestTimelock
      summary: Ask for another timelock, with list 0's token
      security: [{accessKey: [], ownerToken: []}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewTimelock"}}
          application/yaml: {schema: {$ref: "#/components/schemas/NewTimelock"}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Timelock"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/timelock/confirm:
    parameters:
      - {$ref: "#/components/parameters/Network"}
    post:
      operationId: ConfirmTimelock
      summary: Apply it, once the old timelock has passed
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Timelock"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists:
    parameters:
      - {$ref: "#/components/parameters/Network"}
    post:
      operationId: CreateList
      summary: Make a list, with list 0's token
      security: [{accessKey: [], ownerToken: []}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewList"}}
          application/yaml: {schema: {$ref: "#/components/schemas/NewList"}}
      responses:
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/OwnedList"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists/{list}:
    parameters:
      - {$ref: "#/components/parameters/Network"}
      - {$ref: "#/components/parameters/List"}
    get:
      operationId: GetList
      summary: One list, without its entries
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/List"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists/{list}/owner:
    parameters:
      - {$ref: "#/components/parameters/Network"}
      - {$ref: "#/components/parameters/List"}
    put:
      operationId: ChangeOwner
      summary: Replace a list's owner and token
      security: [{accessKey: [], ownerToken: []}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewOwner"}}
          application/yaml: {schema: {$ref: "#/components/schemas/NewOwner"}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/OwnedList"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists/{list}/contract:
    parameters:
      - {$ref: "#/components/parameters/Network"}
      - {$ref: "#/components/parameters/List"}
    put:
      operationId: AddContract
      summary: Have a deployed DappRegistry answer for the list too, after the timelock
      security: [{accessKey: [], ownerToken: []}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewContract"}}
          application/yaml: {schema: {$ref: "#/components/schemas/NewContract"}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/List"}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: RemoveContract
      summary: Stop asking it
      security: [{accessKey: [], ownerToken: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/List"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists/{list}/file:
    parameters:
      - {$ref: "#/components/parameters/Network"}
      - {$ref: "#/components/parameters/List"}
    get:
      operationId: ExportList
      summary: The list as a file
      parameters:
        - {name: format, in: query, schema: {type: string, enum: [yaml, json], default: yaml}}
        - name: part
          in: query
          schema: {type: integer, minimum: 1}
          description: Needed only for a list that is too large for one file. The refusal then gives details.parts.
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {$ref: "#/components/schemas/ListFile"}}
            application/yaml: {schema: {$ref: "#/components/schemas/ListFile"}}
        default: {$ref: "#/components/responses/Error"}
    put:
      operationId: ImportList
      summary: Bring the list in line with a file of up to 16 MiB, under the same timelocks
      security: [{accessKey: [], ownerToken: []}]
      parameters:
        - {name: dryRun, in: query, schema: {type: boolean, default: false}, description: Change nothing.}
        - {name: prune, in: query, schema: {type: boolean, default: false}, description: Remove what the file leaves out.}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ListFile"}}
          application/yaml: {schema: {$ref: "#/components/schemas/ListFile"}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportReport"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists/{list}/entries:
    parameters:
      - {$ref: "#/components/parameters/Network"}
      - {$ref: "#/components/parameters/List"}
    get:
      operationId: ListEntries
      summary: A page of entries, by address
      parameters:
        - {name: after, in: query, schema: {$ref: "#/components/schemas/AnyAddress"}, description: The last reply's next.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
        - {name: pending, in: query, schema: {type: boolean, default: false}, description: Only entries that wait for the timelock.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Entries"}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: AddEntry
      summary: Add an entry, which is active after the timelock
      security: [{accessKey: [], ownerToken: []}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewEntry"}}
          application/yaml: {schema: {$ref: "#/components/schemas/NewEntry"}}
      responses:
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/Entry"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists/{list}/entries/{dapp}:
    parameters:
      - {$ref: "#/components/parameters/Network"}
      - {$ref: "#/components/parameters/List"}
      - {$ref: "#/components/parameters/Dapp"}
    get:
      operationId: GetEntry
      summary: One entry
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Entry"}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: RemoveEntry
      summary: Remove an entry at once, and show it as it was
      security: [{accessKey: [], ownerToken: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Entry"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists/{list}/entries/{dapp}/update:
    parameters:
      - {$ref: "#/components/parameters/Network"}
      - {$ref: "#/components/parameters/List"}
      - {$ref: "#/components/parameters/Dapp"}
    put:
      operationId: RequestUpdate
      summary: Ask for another filter
      security: [{accessKey: [], ownerToken: []}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewFilter"}}
          application/yaml: {schema: {$ref: "#/components/schemas/NewFilter"}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Entry"}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: CancelUpdate
      summary: Withdraw that request
      security: [{accessKey: [], ownerToken: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Entry"}}}
        default: {$ref: "#/components/responses/Error"}
  /trustlists/v1/networks/{network}/lists/{list}/entries/{dapp}/update/confirm:
    parameters:
      - {$ref: "#/components/parameters/Network"}
      - {$ref: "#/components/parameters/List"}
      - {$ref: "#/components/parameters/Dapp"}
    post:
      operationId: ConfirmUpdate
      summary: Apply it, after the timelock
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Entry"}}}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    accessKey: {type: apiKey, in: header, name: X-Access-Key}
    ownerToken: {type: http, scheme: bearer, description: The list's token. List 0's is the project's admin token.}
  parameters:
    Network: {name: network, in: path, required: true, schema: {$ref: "#/components/schemas/Network"}}
    List: {name: list, in: path, required: true, schema: {$ref: "#/components/schemas/ListId"}}
    Dapp: {name: dapp, in: path, required: true, schema: {$ref: "#/components/schemas/AnyAddress"}}
  responses:
    Error:
      description: Any failure. A 429 also has Retry-After, and any route may answer 503 when the service is overloaded.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    Network: {type: string, description: A chain id or a network's name., examples: [local]}
    Address: {type: string, pattern: "^0x[0-9a-fA-F]{40}$"}
    AnyAddress: {type: string, pattern: "^0x[0-9a-fA-F]{1,64}$", description: An address of the network's family.}
    Hex: {type: string, pattern: "^0x([0-9a-fA-F]{2})*$"}
    Amount: {type: string, description: "Base units, in decimal or hex.", examples: ["1000"]}
    ListId: {type: integer, minimum: 0, maximum: 255}
    Name: {type: string, minLength: 1, maxLength: 100}
    Filter:
      description: "none, a shipped filter's name, a list of rules, {starknet: RULES} or {contract: ADDRESS}. See docs/guides/trustlists.md."
      anyOf: [{type: string}, {type: array, items: {type: object}}, {type: object}]
      examples: [none]
    Params: {type: object, description: "The values of the filter's $names."}
    Rule:
      type: string
      description: What decided a call.
      enum:
        - contact
        - entry
        - filter
        - deployed-registry
        - self
        - revocation
        - nothing-offered
        - all-parts
        - unlisted
        - pending-entry
        - list-off
        - filter-refused
        - filter-reverted
        - value-to-other
        - malformed
        - delegatecall
        - unreadable
        - left-in-contract
        - changes-control
        - too-nested
        - zero-target
        - other-chain
        - unknown-typed-data
        - no-floor
        - session
        - own-account
    EthereumCall:
      type: object
      required: [to]
      properties:
        to: {$ref: "#/components/schemas/Address"}
        value: {$ref: "#/components/schemas/Amount"}
        data: {$ref: "#/components/schemas/Hex"}
    EthereumDeployment:
      type: object
      description: An entry with initCode and no to. It must be the only entry of its list.
      additionalProperties: false
      minProperties: 1
      properties:
        initCode: {$ref: "#/components/schemas/Hex"}
        value: {$ref: "#/components/schemas/Amount"}
    StarknetCall:
      type: object
      required: [contractAddress, entrypoint]
      properties:
        contractAddress: {$ref: "#/components/schemas/AnyAddress"}
        entrypoint: {type: string}
        calldata: {type: array, items: {$ref: "#/components/schemas/Amount"}}
    TypedData:
      type: object
      description: EIP-712, or on Starknet SNIP-12.
      required: [types, primaryType]
      properties:
        domain: {type: object}
        types: {type: object}
        primaryType: {type: string}
        message: {type: object}
    Verdict:
      type: object
      required: [authorised, forbidden, explanation, summary, calls]
      properties:
        authorised: {type: boolean}
        forbidden: {type: boolean, description: "Never signed, even with approval."}
        explanation: {type: string}
        summary: {type: string}
        calls: {type: array, items: {$ref: "#/components/schemas/CallVerdict"}}
        cost:
          type: array
          description: The most that the unsafe parts can take, by token. Absent if there are none, or if any cannot be read.
          items:
            type: object
            required: [token, amount]
            properties:
              token: {type: string, description: "native, or an address in lower case."}
              amount: {type: string, description: In base units.}
    CallVerdict:
      type: object
      required: [authorised, spender, rule, explanation, action]
      properties:
        authorised: {type: boolean}
        spender: {$ref: "#/components/schemas/AnyAddress"}
        rule: {$ref: "#/components/schemas/Rule"}
        list: {$ref: "#/components/schemas/ListId"}
        filter: {type: string}
        method: {type: string}
        explanation: {type: string}
        action: {type: string}
        calls: {type: array, items: {$ref: "#/components/schemas/CallVerdict"}}
    Lookup:
      type: object
      required: [authorised, rule]
      properties:
        authorised: {type: boolean}
        rule: {$ref: "#/components/schemas/Rule"}
        list: {$ref: "#/components/schemas/ListId"}
    FilterResult:
      type: object
      required: [valid, reverted]
      properties:
        valid: {type: boolean}
        reverted: {type: boolean}
        method: {type: string}
    Networks:
      type: object
      required: [project, networks]
      properties:
        project: {type: string}
        networks: {type: array, items: {type: object, required: [id, name], properties: {id: {type: string}, name: {type: string}}}}
    Registry:
      type: object
      required: [network, version, timelock, lists]
      properties:
        network: {$ref: "#/components/schemas/Network"}
        version: {type: integer, format: int64}
        timelock: {$ref: "#/components/schemas/Timelock"}
        lists: {type: array, items: {$ref: "#/components/schemas/List"}}
    Timelock:
      type: object
      required: [seconds]
      properties:
        seconds: {type: integer, format: int64}
        update: {$ref: "#/components/schemas/TimelockUpdate"}
    TimelockUpdate:
      type: object
      required: [seconds, due]
      properties:
        seconds: {type: integer, format: int64}
        due: {type: string, format: date-time}
    NewTimelock:
      type: object
      required: [seconds]
      properties:
        seconds: {type: integer, minimum: 0, maximum: 315360000}
    List:
      type: object
      required: [id, name, owner, onByDefault, entries]
      properties:
        id: {$ref: "#/components/schemas/ListId"}
        name: {type: string}
        owner: {type: string}
        onByDefault: {type: boolean}
        entries: {type: integer}
        contract: {$ref: "#/components/schemas/Contract"}
    Contract:
      type: object
      required: [address, validAfter, active]
      properties:
        address: {$ref: "#/components/schemas/Address"}
        validAfter: {type: string, format: date-time}
        active: {type: boolean}
    OwnedList:
      type: object
      required: [list, token]
      properties:
        list: {$ref: "#/components/schemas/List"}
        token: {type: string, description: Shown only here.}
    NewList:
      type: object
      required: [id, name, owner]
      properties:
        id: {$ref: "#/components/schemas/ListId"}
        name: {$ref: "#/components/schemas/Name"}
        owner: {$ref: "#/components/schemas/Name"}
    NewOwner:
      type: object
      required: [owner]
      properties:
        owner: {$ref: "#/components/schemas/Name"}
    NewContract:
      type: object
      required: [address]
      properties:
        address: {$ref: "#/components/schemas/Address"}
    Entry:
      type: object
      required: [dapp, filter, validAfter, active]
      properties:
        dapp: {$ref: "#/components/schemas/AnyAddress"}
        label: {type: string}
        filter: {$ref: "#/components/schemas/Filter"}
        params: {$ref: "#/components/schemas/Params"}
        validAfter: {type: string, format: date-time}
        active: {type: boolean}
        update: {$ref: "#/components/schemas/EntryUpdate"}
    EntryUpdate:
      type: object
      required: [filter, due]
      properties:
        filter: {$ref: "#/components/schemas/Filter"}
        params: {$ref: "#/components/schemas/Params"}
        due: {type: string, format: date-time}
    Entries:
      type: object
      required: [entries]
      properties:
        entries: {type: array, items: {$ref: "#/components/schemas/Entry"}}
        next: {$ref: "#/components/schemas/AnyAddress"}
    NewEntry:
      type: object
      required: [dapp, filter]
      properties:
        dapp: {$ref: "#/components/schemas/AnyAddress"}
        label: {$ref: "#/components/schemas/Name"}
        filter: {$ref: "#/components/schemas/Filter"}
        params: {$ref: "#/components/schemas/Params"}
    NewFilter:
      type: object
      required: [filter]
      properties:
        filter: {$ref: "#/components/schemas/Filter"}
        params: {$ref: "#/components/schemas/Params"}
    ListFile:
      type: object
      required: [entries]
      properties:
        network: {$ref: "#/components/schemas/Network"}
        part: {type: string, description: Set if the file holds only a part of a list., examples: [1 of 2]}
        contract: {$ref: "#/components/schemas/Address"}
        entries: {type: array, items: {$ref: "#/components/schemas/FileEntry"}}
    FileEntry:
      type: object
      description: Has either dapp or dapps.
      required: [filter]
      properties:
        dapp: {$ref: "#/components/schemas/AnyAddress"}
        dapps: {type: array, items: {$ref: "#/components/schemas/AnyAddress"}}
        label: {$ref: "#/components/schemas/Name"}
        filter: {$ref: "#/components/schemas/Filter"}
        params: {$ref: "#/components/schemas/Params"}
    ImportReport:
      type: object
      required: [added, updatesRequested, relabelled, removed, unchanged, contractChanged]
      properties:
        added: {type: integer}
        updatesRequested: {type: integer}
        relabelled: {type: integer}
        removed: {type: integer}
        unchanged: {type: integer}
        contractChanged: {type: boolean}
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
