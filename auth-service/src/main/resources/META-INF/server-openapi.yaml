openapi: "3.1.0"
info:
  title: Keystead server API
  version: 0.2.0
  description: For a project's backend. A field or a query parameter that a route does not know is refused.
servers:
  - {url: "http://127.0.0.1:8080", description: The local stack.}
security:
  - {serverKey: []}
paths:
  /server/v1/wallets:
    post:
      operationId: CreateWallet
      summary: Make a server wallet
      description: "It needs chain_type. A repeat with the same external_id gives the same wallet. Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/IdempotencyKey"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/WalletFields"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Wallet"}}}}
        default: {$ref: "#/components/responses/Error"}
    get:
      operationId: ListWallets
      summary: "List wallets, oldest first"
      description: "Without user_id or address, it lists the project's own. Scope: wallets:read, or users:read for a user's wallet."
      parameters:
        - {name: external_id, in: query, schema: {type: string}}
        - {name: chain_type, in: query, schema: {$ref: "#/components/schemas/ChainType"}}
        - {name: address, in: query, schema: {$ref: "#/components/schemas/Address"}}
        - {name: authorization_key, in: query, schema: {$ref: "#/components/schemas/PublicKey"}}
        - {name: user_id, in: query, schema: {$ref: "#/components/schemas/Id"}}
        - {name: include_archived, in: query, description: It changes nothing., schema: {type: boolean}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 100}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Wallet"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/address:
    post:
      operationId: FindWallet
      summary: Find the wallet at an address
      description: "Scope: wallets:read, or users:read for a user's wallet."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [address]
              properties:
                address: {$ref: "#/components/schemas/Address"}
                include_archived: {type: boolean}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Wallet"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/import/init:
    post:
      operationId: InitImport
      summary: Get the public key that an import is encrypted to
      description: "The key is the project's, and works for at least an hour. The fields are only checked. Scope: wallets:import."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                address: {$ref: "#/components/schemas/Address"}
                chain_type: {type: string, enum: [ethereum]}
                entropy_type: {type: string, enum: [private-key, hd]}
                index: {type: integer, minimum: 0, maximum: 2147483647}
                encryption_type: {type: string, enum: [HPKE]}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [encryption_type, encryption_public_key]
                properties:
                  encryption_type: {type: string, enum: [HPKE]}
                  encryption_public_key: {type: string, description: An uncompressed P-256 point in base64.}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/import/submit:
    post:
      operationId: SubmitImport
      summary: "Import a key, as a server wallet or for a user who has never signed in"
      description: "A repeat gives the same wallet. Scope: wallets:import."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [wallet]
              properties:
                wallet: {$ref: "#/components/schemas/EncryptedKey"}
                owner:
                  type: [object, "null"]
                  properties:
                    user_id: {$ref: "#/components/schemas/Id"}
                    public_key: {$ref: "#/components/schemas/PublicKey"}
                owner_id: {type: [string, "null"], description: A key quorum. Only for a server wallet.}
                external_id: {type: string, pattern: "^[A-Za-z0-9_-]{1,64}$", description: Only for a server wallet.}
                display_name: {type: string, maxLength: 100}
                never_delegate: {type: boolean, description: "Keystead never changes the account's code. It pays its own gas, and sends no batches."}
                policy_ids: {type: array, items: {type: string}, maxItems: 0}
                additional_signers: {type: array, items: {type: object}, maxItems: 0}
                entity: {type: "null"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Wallet"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/import/batch:
    post:
      operationId: ImportUsers
      summary: "Create or find users, and import a key for each"
      description: "A refused row does not stop the others, and a row is safe to send again. Scopes: wallets:import and users:write."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [rows]
              properties:
                dry_run: {type: boolean, default: false, description: "Changes nothing, and reads only the address of each wallet."}
                rows:
                  type: array
                  minItems: 1
                  maxItems: 200
                  items:
                    type: object
                    required: [linked_accounts, wallet]
                    properties:
                      linked_accounts: {type: array, minItems: 1, maxItems: 10, items: {$ref: "#/components/schemas/NewAccount"}}
                      custom_metadata: {$ref: "#/components/schemas/CustomMetadata"}
                      wallet: {$ref: "#/components/schemas/EncryptedKey"}
                      never_delegate: {type: boolean}
      responses:
        "200":
          description: One result for each row, in order.
          content:
            application/json:
              schema:
                type: object
                required: [results]
                properties:
                  results:
                    type: array
                    items:
                      type: object
                      required: [status]
                      properties:
                        status: {type: string, enum: [imported, exists, ready, refused], description: Only a dry run answers ready.}
                        user_id: {$ref: "#/components/schemas/Id"}
                        wallet_id: {$ref: "#/components/schemas/Id"}
                        error: {$ref: "#/components/schemas/Error"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}:
    get:
      operationId: GetWallet
      summary: Show a wallet
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {name: include_archived, in: query, description: It changes nothing., schema: {type: boolean}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Wallet"}}}}
        default: {$ref: "#/components/responses/Error"}
    patch:
      operationId: UpdateWallet
      summary: "Change a server wallet's name, external id or owner"
      description: "A null removes the name or the owner. An external id can be set only once, and chain_type never changes. Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/WalletFields"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Wallet"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/owner_removal:
    post:
      operationId: RemoveOwner
      summary: Ask the approvers to remove owner keys that are lost
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Approval"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/balance:
    get:
      operationId: GetBalance
      summary: Read a wallet's balances from the chain
      description: "Each parameter may list several values, with commas between them, for at most 20 balances. Scope: wallets:read, or users:read for a user's wallet."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {name: chain, in: query, description: A network's name or CAIP-2 id., schema: {type: string}}
        - {name: asset, in: query, description: "A symbol, or native.", schema: {type: string}}
        - {name: token, in: query, description: "CHAIN:ADDRESS.", schema: {type: string}}
        - {name: include_archived, in: query, description: It changes nothing., schema: {type: boolean}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [balances], properties: {balances: {type: array, items: {$ref: "#/components/schemas/Balance"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/transactions:
    get:
      operationId: ListWalletTransactions
      summary: "List what a wallet has sent, in Privy's shape"
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {name: chain, in: query, required: true, description: A network's name or CAIP-2 id., schema: {type: string}}
        - {name: asset, in: query, description: "A symbol, or native.", schema: {type: string}}
        - {name: token, in: query, description: "CHAIN:ADDRESS.", schema: {type: string}}
        - {name: tx_hash, in: query, schema: {$ref: "#/components/schemas/Hash"}}
        - {name: include_archived, in: query, description: It changes nothing., schema: {type: boolean}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [transactions, next_cursor]
                properties:
                  transactions: {type: array, items: {$ref: "#/components/schemas/WalletTransaction"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/activity:
    get:
      operationId: ListActivity
      summary: List what a wallet sent and received, newest first
      description: "Scope: wallets:read, or users:read for a user's wallet. A page that has a next_cursor may be short or empty."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {name: caip2, in: query, description: "Without it, every network of the wallet's type.", schema: {$ref: "#/components/schemas/Network"}}
        - {name: include_spam, in: query, schema: {type: boolean, default: false}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Activity"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/rpc:
    post:
      operationId: WalletRpc
      summary: Sign or send with a server wallet
      description: "Scope: wallets:sign."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {$ref: "#/components/parameters/IdempotencyKey"}
        - {$ref: "#/components/parameters/Signatures"}
        - {$ref: "#/components/parameters/Expiry"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/RpcRequest"}}}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [method, data]
                properties:
                  method: {type: string}
                  data:
                    anyOf:
                      - {$ref: "#/components/schemas/Signed"}
                      - {$ref: "#/components/schemas/SignedTransaction"}
                      - {$ref: "#/components/schemas/Sent"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/key_quorums:
    post:
      operationId: CreateKeyQuorum
      summary: Name a set of owner keys
      description: "It needs public_keys. Scope: wallets:write."
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/KeyQuorumFields"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/KeyQuorum"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/key_quorums/{id}:
    get:
      operationId: GetKeyQuorum
      summary: Show a key quorum
      description: "Scope: wallets:read."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/KeyQuorum"}}}}
        default: {$ref: "#/components/responses/Error"}
    patch:
      operationId: UpdateKeyQuorum
      summary: "Change a key quorum, with its own signatures"
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/KeyQuorumFields"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/KeyQuorum"}}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: DeleteKeyQuorum
      summary: "Delete a key quorum that owns no wallet, with its own signatures"
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: object, required: [success], properties: {success: {type: boolean}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/payments:
    post:
      operationId: Pay
      summary: Make one transfer
      description: "It answers once the payment is queued or held. Scope: wallets:sign."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - name: Idempotency-Key
          in: header
          required: true
          description: privy-idempotency-key may stand for it.
          schema: {type: string, minLength: 1, maxLength: 255}
        - {$ref: "#/components/parameters/Signatures"}
        - {$ref: "#/components/parameters/Expiry"}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [caip2, to, token, amount]
              properties:
                caip2: {$ref: "#/components/schemas/Network"}
                to: {$ref: "#/components/schemas/Address"}
                token: {$ref: "#/components/schemas/Token"}
                amount: {$ref: "#/components/schemas/Amount"}
                sponsor: {type: boolean}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Payment"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/transactions:
    get:
      operationId: ListPayments
      summary: "List payments, newest first"
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters:
        - {name: wallet_id, in: query, description: "Without it, those of all server wallets.", schema: {$ref: "#/components/schemas/Id"}}
        - {name: caip2, in: query, schema: {$ref: "#/components/schemas/Network"}}
        - {name: state, in: query, description: "One or more states, with commas between them.", schema: {type: string}}
        - {name: since, in: query, schema: {$ref: "#/components/schemas/Time"}}
        - {name: until, in: query, schema: {$ref: "#/components/schemas/Time"}}
        - {name: address, in: query, schema: {$ref: "#/components/schemas/Address"}}
        - {name: hash, in: query, schema: {$ref: "#/components/schemas/Hash"}}
        - {name: idempotency_key, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Payment"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/transactions/{id}:
    get:
      operationId: GetPayment
      summary: Show a payment
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Payment"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/transactions/{id}/cancel:
    post:
      operationId: CancelPayment
      summary: Cancel a payment that is not mined
      description: "Scope: users:support, or wallets:sign for a server wallet."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Payment"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/transactions/{id}/speed_up:
    post:
      operationId: SpeedUpPayment
      summary: Raise the fee of a payment that waits for a block
      description: "Scope: users:support, or wallets:sign for a server wallet."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Payment"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/payouts:
    post:
      operationId: CreatePayout
      summary: "Pay up to 1,000 rows"
      description: "The same keys give the same payout. Scope: wallets:sign."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [caip2, rows]
              properties:
                caip2: {$ref: "#/components/schemas/Network"}
                sponsor: {type: boolean}
                rows:
                  type: array
                  items:
                    type: object
                    required: [key, to, token, amount]
                    properties:
                      key: {type: string, minLength: 1, maxLength: 255, description: A row with this key is paid at most once.}
                      to: {$ref: "#/components/schemas/Address"}
                      token: {$ref: "#/components/schemas/Token"}
                      amount: {$ref: "#/components/schemas/Amount"}
                  minItems: 1
                  maxItems: 1000
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Payout"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/payouts:
    get:
      operationId: ListPayouts
      summary: "List payouts, newest first"
      description: "Scope: wallets:read."
      parameters:
        - {name: wallet_id, in: query, schema: {$ref: "#/components/schemas/Id"}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 20}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Payout"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/payouts/{id}:
    get:
      operationId: GetPayout
      summary: Show a payout
      description: "Scope: wallets:read."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Payout"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/payouts/{id}/rows:
    get:
      operationId: ListPayoutRows
      summary: List a payout's rows
      description: "Scope: wallets:read."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {name: state, in: query, description: "One or more states, with commas between them.", schema: {type: string}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 1000}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/PayoutRow"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/payouts/{id}/cancel:
    post:
      operationId: CancelPayout
      summary: Cancel a payout's unsent rows
      description: "Scope: wallets:sign."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Payout"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/deposits:
    get:
      operationId: ListDeposits
      summary: "List deposits, in the order of their latest change"
      description: >-
        A deposit that changes appears again. Scope: wallets:read for server wallets, and users:read for users' wallets.
        A key that has only one must give owner, wallet_id or external_id. A cursor beyond the project's latest sequence number answers 409.
      parameters:
        - {name: owner, in: query, schema: {$ref: "#/components/schemas/WalletOwner"}}
        - {name: wallet_id, in: query, schema: {$ref: "#/components/schemas/Id"}}
        - {name: external_id, in: query, schema: {type: string}}
        - {name: caip2, in: query, schema: {$ref: "#/components/schemas/Network"}}
        - {name: status, in: query, description: "One or more of seen, confirmed and reverted, with commas between them.", schema: {type: string}}
        - {name: verified, in: query, schema: {type: boolean}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor, has_more]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Deposit"}}
                  next_cursor: {type: string, description: "It is given on the last page too. Store it, and resume there."}
                  has_more: {type: boolean, description: It may be true of a page that is short or empty.}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/deposits/{id}:
    get:
      operationId: GetDeposit
      summary: Show a deposit
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Deposit"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/sweeps:
    post:
      operationId: Sweep
      summary: Move a token's whole balance out of many wallets
      description: "It is always sponsored, and never held. Scope: wallets:sign."
      parameters: [{$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [caip2, token, to, wallet_ids]
              properties:
                caip2: {$ref: "#/components/schemas/Network"}
                token: {$ref: "#/components/schemas/Token"}
                to: {$ref: "#/components/schemas/Address"}
                wallet_ids: {type: array, items: {$ref: "#/components/schemas/Id"}, minItems: 1, maxItems: 100}
                min_amount: {$ref: "#/components/schemas/Amount"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [data], properties: {data: {type: array, items: {$ref: "#/components/schemas/SweepOutcome"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/sweep_destinations:
    get:
      operationId: ListSweepDestinations
      summary: List the wallets that every server wallet may pay
      description: "Scope: wallets:read."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/SweepDestination"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/sweep_destination:
    post:
      operationId: AddSweepDestination
      summary: Ask that every server wallet may pay this one
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Approval"}}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: RemoveSweepDestination
      summary: End that at once
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/SweepDestination"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/x402/supported:
    get:
      operationId: ListX402Kinds
      summary: List the kinds of x402 payment that the project can settle
      description: "The first call of any x402 route makes the project's settlement wallet. Scope: x402."
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/X402Supported"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/x402/verify:
    post:
      operationId: VerifyX402Payment
      summary: Check that an x402 payment could be settled now
      description: "It sends nothing. A payment that is not valid gets 200 too. Scope: x402."
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/X402Request"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/X402Verification"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/x402/settle:
    post:
      operationId: SettleX402Payment
      summary: Settle an x402 payment with sponsored gas
      description: "It waits up to 10 seconds for a block. A repeat sends nothing more, and only one request for a payment is told of its success. Scope: x402."
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/X402Request"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/X402Settlement"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/sponsor_spending:
    get:
      operationId: GetSponsorSpending
      summary: Show what the project has paid in fees
      description: "Scope: wallets:read."
      parameters:
        - {name: caip2, in: query, required: true, schema: {$ref: "#/components/schemas/Network"}}
        - {name: days, in: query, schema: {type: integer, minimum: 1, maximum: 366, default: 30}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/SponsorSpending"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/statistics/sign_ups:
    get:
      operationId: CountSignUps
      summary: Count new users by UTC day
      description: "Users whom a server key made count too. Scope: users:read."
      parameters:
        - {name: days, in: query, schema: {type: integer, minimum: 1, maximum: 366, default: 30}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/DailyCounts"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/statistics/sends:
    get:
      operationId: CountSends
      summary: Count the transactions of users and server wallets by UTC day
      description: "Each that was accepted counts on the day of its quote, whatever came of it. Scope: wallets:read."
      parameters:
        - {name: days, in: query, schema: {type: integer, minimum: 1, maximum: 366, default: 30}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/DailyCounts"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/relayers:
    get:
      operationId: ListRelayers
      summary: List the relayers and funding accounts, with their balances
      description: "All projects share them. Scope: wallets:read."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Relayer"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/trustlists:
    get:
      operationId: ListTrustlists
      summary: List the project's trustlists on a network
      description: "Scope: wallets:read."
      parameters:
        - {name: caip2, in: query, required: true, schema: {$ref: "#/components/schemas/Network"}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Trustlist"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/trustlists/{list}/entries:
    get:
      operationId: ListTrustlistEntries
      summary: List a trustlist's entries, by address
      description: "A list that does not exist has none. Scope: wallets:read."
      parameters:
        - {name: list, in: path, required: true, schema: {type: integer, minimum: 0}}
        - {name: caip2, in: query, required: true, schema: {$ref: "#/components/schemas/Network"}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 100}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/TrustlistEntry"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/staff_audit:
    get:
      operationId: ListStaffAudit
      summary: "List what staff did in the console, newest first"
      description: "Scope: audit:read."
      parameters:
        - {name: staff_email, in: query, schema: {type: string}}
        - {name: subject_id, in: query, schema: {$ref: "#/components/schemas/Id"}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/StaffAuditEntry"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/agents:
    get:
      operationId: ListAgents
      summary: List a wallet's live AI agents, with what each has spent
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Agent"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: CreateAgent
      summary: Let an AI agent pay from one of the project's own wallets
      description: "The answer has its token for /agent/mcp, which is never shown again. Scope: wallets:sign."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [caip2, name, expires_at, spend_limits]
              properties:
                caip2: {$ref: "#/components/schemas/Network"}
                name: {type: string, minLength: 1, maxLength: 60}
                expires_at: {$ref: "#/components/schemas/Time"}
                spend_limits:
                  type: array
                  description: The agent may transfer each of these tokens, and can move no other.
                  maxItems: 20
                  items:
                    type: object
                    required: [token, amount]
                    properties:
                      token: {$ref: "#/components/schemas/Token"}
                      amount: {$ref: "#/components/schemas/Amount"}
                      period: {$ref: "#/components/schemas/Period"}
                recipients: {type: array, minItems: 1, maxItems: 100, items: {type: string}, description: The only addresses that it may pay or call.}
                allowed_methods: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/AllowedMethod"}}
                ask_approvers: {type: boolean, default: true}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Agent"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/agents/{agent_id}:
    delete:
      operationId: RevokeAgent
      summary: Stop an agent, and cancel what it started and that is not signed
      description: "Scope: wallets:sign."
      parameters: [{$ref: "#/components/parameters/Id"}, {name: agent_id, in: path, required: true, schema: {$ref: "#/components/schemas/Id"}}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [id, revoked], properties: {id: {$ref: "#/components/schemas/Id"}, revoked: {type: boolean}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/allowances:
    get:
      operationId: ListAllowances
      summary: Show what a wallet may pay without approval
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters: [{$ref: "#/components/parameters/Id"}, {name: caip2, in: query, required: true, schema: {$ref: "#/components/schemas/Network"}}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Allowance"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
    put:
      operationId: SetAllowance
      summary: Set one token's allowance
      description: "A lowering is immediate. A raise answers with the approval that it waits for. Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [caip2, token, amount, period]
              properties:
                caip2: {$ref: "#/components/schemas/Network"}
                token: {$ref: "#/components/schemas/Token"}
                amount: {$ref: "#/components/schemas/Amount"}
                period: {$ref: "#/components/schemas/Period"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Allowance"}}
                  approval: {$ref: "#/components/schemas/Approval"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/protection:
    get:
      operationId: GetProtection
      summary: Show what guards a wallet
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters: [{$ref: "#/components/parameters/Id"}, {name: caip2, in: query, required: true, schema: {$ref: "#/components/schemas/Network"}}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Protection"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/contacts:
    post:
      operationId: AddContact
      summary: Ask to trust an address
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [caip2, address]
              properties:
                caip2: {$ref: "#/components/schemas/Network"}
                address: {$ref: "#/components/schemas/Address"}
                label: {type: string}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Approval"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/contacts/{address}:
    delete:
      operationId: RemoveContact
      summary: Stop trusting an address
      description: "Scope: wallets:write."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {name: address, in: path, required: true, schema: {type: string}}
        - {name: caip2, in: query, required: true, schema: {$ref: "#/components/schemas/Network"}}
        - {$ref: "#/components/parameters/Signatures"}
        - {$ref: "#/components/parameters/Expiry"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Protection"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/trustlists:
    post:
      operationId: EnableTrustlist
      summary: Ask to follow a list
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [caip2, list], properties: {caip2: {$ref: "#/components/schemas/Network"}, list: {type: integer}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Approval"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/trustlists/{list}:
    delete:
      operationId: DisableTrustlist
      summary: Stop following a list
      description: "Scope: wallets:write."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {name: list, in: path, required: true, schema: {type: integer}}
        - {name: caip2, in: query, required: true, schema: {$ref: "#/components/schemas/Network"}}
        - {$ref: "#/components/parameters/Signatures"}
        - {$ref: "#/components/parameters/Expiry"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Protection"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/wallets/{id}/unlock:
    post:
      operationId: UnlockWallet
      summary: Ask to lift an approver's lock
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Approval"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/approvals/{id}:
    get:
      operationId: GetApproval
      summary: Show a request to the approvers
      description: "Scope: wallets:read, or users:read for a user's wallet."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Approval"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/approvals/{id}/cancel:
    post:
      operationId: CancelApproval
      summary: Cancel a request to the approvers
      description: "Scope: wallets:write."
      parameters: [{$ref: "#/components/parameters/Id"}, {$ref: "#/components/parameters/Signatures"}, {$ref: "#/components/parameters/Expiry"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Approval"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users:
    post:
      operationId: CreateUser
      summary: Create a user before their first sign-in
      description: "A repeat gives the same user, and adds only missing wallets. Scope: users:write."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [linked_accounts]
              properties:
                linked_accounts: {type: array, minItems: 1, maxItems: 10, items: {$ref: "#/components/schemas/NewAccount"}}
                wallets: {type: array, maxItems: 10, items: {$ref: "#/components/schemas/NewUserWallet"}}
                custom_metadata: {$ref: "#/components/schemas/CustomMetadata"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Error"}
    get:
      operationId: ListUsers
      summary: "List users, oldest first"
      description: "Scope: users:read."
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 100}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/User"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{user_id}:
    get:
      operationId: GetUser
      summary: Show a user
      description: "Scope: users:read."
      parameters: [{$ref: "#/components/parameters/UserId"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: DeleteUser
      summary: Begin to erase a user whose wallets hold nothing
      description: "The same as EraseUser without abandon_funds. Scope: users:erase."
      parameters: [{$ref: "#/components/parameters/UserId"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserStatus"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/email/address:
    post:
      operationId: FindUserByEmail
      summary: Find a user by email
      description: "Scope: users:read."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [address]
              properties:
                address: {type: string}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/custom_auth/id:
    post:
      operationId: FindUserByCustomId
      summary: Find a user by the app's own id
      description: "Scope: users:read."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [custom_user_id]
              properties:
                custom_user_id: {type: string, minLength: 1, maxLength: 255}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/wallet/address:
    post:
      operationId: FindUserByWallet
      summary: Find a user by a wallet's address
      description: "Scope: users:read."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [address]
              properties:
                address: {$ref: "#/components/schemas/Address"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{user_id}/wallets:
    post:
      operationId: CreateUserWallets
      summary: Make those of the listed wallets that a user lacks
      description: "Scope: users:write."
      parameters: [{$ref: "#/components/parameters/UserId"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [wallets]
              properties:
                wallets: {type: array, maxItems: 10, items: {$ref: "#/components/schemas/NewUserWallet"}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{user_id}/custom_metadata:
    post:
      operationId: SetUserMetadata
      summary: Replace a user's metadata
      description: "Scope: users:write."
      parameters: [{$ref: "#/components/parameters/UserId"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [custom_metadata]
              properties:
                custom_metadata: {$ref: "#/components/schemas/CustomMetadata"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{user_id}/accounts/unlink:
    post:
      operationId: UnlinkReservedAccount
      summary: Free a reserved account of a user who signs in another way
      description: "Scope: users:write."
      parameters: [{$ref: "#/components/parameters/UserId"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [type, handle]
              properties:
                type: {$ref: "#/components/schemas/AccountType"}
                handle: {type: string, description: "Its address, custom_user_id or subject."}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/status:
    get:
      operationId: GetUserStatus
      summary: Show a user's freeze, change of email and erasure
      description: "It answers for an erased user too. Scope: users:read."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserStatus"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/balances:
    get:
      operationId: GetUserBalances
      summary: List what a user's wallets hold
      description: "Balances of zero are left out. Scope: users:read."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserBalances"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/devices:
    get:
      operationId: ListUserDevices
      summary: List a user's signed-in devices and sessions, newest first
      description: "Scope: users:read."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Device"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/approvals:
    get:
      operationId: ListUserApprovals
      summary: List what a user's guardians were asked, newest first
      description: "Scope: users:read."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Approval"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/freeze:
    post:
      operationId: FreezeUser
      summary: Stop all signing by a user's wallets
      description: "The reason is for staff, and is not shown to the user. A repeat changes nothing. Scope: users:support."
      parameters: [{$ref: "#/components/parameters/Id"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [reason], properties: {reason: {type: string, minLength: 1, maxLength: 500}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserStatus"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/unfreeze:
    post:
      operationId: UnfreezeUser
      summary: Lift a freeze
      description: "The operator's and a guardian's locks stay. Scope: users:support."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserStatus"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/email_change:
    post:
      operationId: ChangeUserEmail
      summary: Begin to change a user's email
      description: "It takes effect after the security period, unless the user refuses it. Scope: users:support."
      parameters: [{$ref: "#/components/parameters/Id"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [email], properties: {email: {type: string, examples: [new@example.com]}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserStatus"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/email_change/cancel:
    post:
      operationId: CancelUserEmailChange
      summary: Cancel a change of email that is waiting
      description: "Scope: users:support."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserStatus"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/erasure:
    post:
      operationId: EraseUser
      summary: Begin to erase a user
      description: "It takes effect after the security period, unless the user refuses it. Without abandon_funds it is refused with 409 while a wallet holds funds. Scope: users:erase."
      parameters: [{$ref: "#/components/parameters/Id"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {type: object, properties: {abandon_funds: {type: boolean, default: false}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserStatus"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/users/{id}/erasure/cancel:
    post:
      operationId: CancelUserErasure
      summary: Cancel an erasure that is waiting
      description: "Scope: users:support."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/UserStatus"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/support_actions:
    get:
      operationId: ListSupportActions
      summary: List the audit record of support jobs, newest first
      description: "Scope: users:read."
      parameters:
        - {name: user_id, in: query, schema: {$ref: "#/components/schemas/Id"}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/SupportAction"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/keys:
    post:
      operationId: CreateKey
      summary: Make a server key
      description: "It can have no scope that the caller lacks, and cannot outlast the caller. Scope: keys."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, scopes]
              properties:
                name: {type: string, minLength: 1, maxLength: 100}
                scopes: {type: array, items: {$ref: "#/components/schemas/Scope"}, minItems: 1}
                expires_at: {$ref: "#/components/schemas/Time"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ServerKey"}}}}
        default: {$ref: "#/components/responses/Error"}
    get:
      operationId: ListKeys
      summary: "List server keys, newest first"
      description: "Scope: keys."
      parameters:
        - {name: status, in: query, schema: {$ref: "#/components/schemas/KeyStatus"}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/ServerKey"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/keys/{id}:
    get:
      operationId: GetKey
      summary: Show a server key
      description: "Scope: keys."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ServerKey"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/keys/{id}/rotate:
    post:
      operationId: RotateKey
      summary: Replace a server key
      description: "It answers the new key. Scope: keys."
      parameters: [{$ref: "#/components/parameters/Id"}]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                overlap_seconds: {type: integer, minimum: 0, maximum: 2592000, default: 3600, description: How long the old key still works.}
                expires_at: {$ref: "#/components/schemas/Time"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ServerKey"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/keys/{id}/revoke:
    post:
      operationId: RevokeKey
      summary: "Revoke a server key, and cancel what it started"
      description: "It is safe to repeat. Scope: keys."
      parameters: [{$ref: "#/components/parameters/Id"}]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                with_descendants: {type: boolean, default: false, description: Also revokes every key that came of it.}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [revoked, cancelled]
                properties:
                  revoked: {type: array, items: {$ref: "#/components/schemas/ServerKey"}}
                  cancelled: {type: integer}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/webhooks:
    post:
      operationId: CreateWebhook
      summary: Add an endpoint
      description: "Scope: webhooks."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [url]
              properties:
                url: {type: string, maxLength: 2048, description: "https, or http to an address that the operator allows."}
                events: {type: array, items: {type: string}, minItems: 1, maxItems: 100, description: "Event types or prefixes. * is all of them."}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}}
        default: {$ref: "#/components/responses/Error"}
    get:
      operationId: ListWebhooks
      summary: List the endpoints
      description: "Scope: webhooks."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Webhook"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/webhooks/{id}:
    get:
      operationId: GetWebhook
      summary: Show an endpoint
      description: "Scope: webhooks."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}}
        default: {$ref: "#/components/responses/Error"}
    patch:
      operationId: UpdateWebhook
      summary: "Change, disable or enable an endpoint"
      description: "Scope: webhooks."
      parameters: [{$ref: "#/components/parameters/Id"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                url: {type: string, maxLength: 2048, description: "https, or http to an address that the operator allows."}
                events: {type: array, items: {type: string}, minItems: 1, maxItems: 100, description: "Event types or prefixes. * is all of them."}
                enabled: {type: boolean}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}}
        default: {$ref: "#/components/responses/Error"}
    delete:
      operationId: DeleteWebhook
      summary: Delete an endpoint
      description: "Scope: webhooks."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [id, deleted], properties: {id: {$ref: "#/components/schemas/Id"}, deleted: {type: boolean}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/webhooks/{id}/rotate:
    post:
      operationId: RotateWebhookSecret
      summary: Replace an endpoint's secret
      description: "Scope: webhooks."
      parameters: [{$ref: "#/components/parameters/Id"}]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                overlap_seconds: {type: integer, minimum: 0, maximum: 604800, default: 86400, description: How long the old secret still signs too.}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/webhooks/{id}/test:
    post:
      operationId: TestWebhook
      summary: Send a test event
      description: "Scope: webhooks."
      parameters: [{$ref: "#/components/parameters/Id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Delivery"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/webhooks/{id}/replay:
    post:
      operationId: ReplayFailedDeliveries
      summary: Send failed deliveries again
      description: "Scope: webhooks."
      parameters: [{$ref: "#/components/parameters/Id"}]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [since], properties: {since: {$ref: "#/components/schemas/Time"}}}}}
      responses:
        "200":
          description: OK
          content:
            application/json: {schema: {type: object, required: [replayed, more], properties: {replayed: {type: integer}, more: {type: boolean}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/webhooks/{id}/deliveries:
    get:
      operationId: ListDeliveries
      summary: List an endpoint's deliveries
      description: "Scope: webhooks."
      parameters:
        - {$ref: "#/components/parameters/Id"}
        - {name: state, in: query, schema: {$ref: "#/components/schemas/DeliveryState"}}
        - {name: type, in: query, description: An event type or a prefix., schema: {type: string}}
        - {$ref: "#/components/parameters/Cursor"}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 50}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [data, next_cursor]
                properties:
                  data: {type: array, items: {$ref: "#/components/schemas/Delivery"}}
                  next_cursor: {$ref: "#/components/schemas/Cursor"}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/webhooks/{id}/deliveries/{delivery_id}:
    get:
      operationId: GetDelivery
      summary: Show a delivery
      description: "Scope: webhooks."
      parameters: [{$ref: "#/components/parameters/Id"}, {name: delivery_id, in: path, required: true, schema: {type: string}}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Delivery"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/v1/webhooks/{id}/deliveries/{delivery_id}/replay:
    post:
      operationId: ReplayDelivery
      summary: Send one delivery again
      description: "Scope: webhooks."
      parameters: [{$ref: "#/components/parameters/Id"}, {name: delivery_id, in: path, required: true, schema: {type: string}}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Delivery"}}}}
        default: {$ref: "#/components/responses/Error"}
  /server/rpc/{network}:
    post:
      operationId: JsonRpc
      summary: "Ethereum JSON-RPC, as a remote signer for the project's own wallets"
      description: "A call's failure is a JSON-RPC error, with the status 200. Scope: wallets:sign to sign or send, and wallets:read for the rest."
      parameters:
        - {name: network, in: path, required: true, schema: {type: string}}
        - name: account
          in: query
          description: "The addresses that eth_accounts gives: up to 40, with commas between them."
          schema: {type: string}
        - name: signed_transaction
          in: query
          description: The form of the result of eth_signTransaction.
          schema: {type: string, enum: [hex, object]}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - {$ref: "#/components/schemas/JsonRpcRequest"}
                - {type: array, items: {$ref: "#/components/schemas/JsonRpcRequest"}, minItems: 1, maxItems: 100}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {oneOf: [{$ref: "#/components/schemas/JsonRpcResponse"}, {type: array, items: {$ref: "#/components/schemas/JsonRpcResponse"}}]}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes: {serverKey: {type: http, scheme: basic, description: "The project's id, and a server key."}}
  parameters:
    Id: {name: id, in: path, required: true, schema: {$ref: "#/components/schemas/Id"}}
    UserId: {name: user_id, in: path, required: true, schema: {$ref: "#/components/schemas/Id"}}
    Cursor: {name: cursor, in: query, description: The next_cursor of the page before., schema: {type: string}}
    IdempotencyKey:
      name: privy-idempotency-key
      in: header
      description: The same key and request give the same result. Idempotency-Key may stand for it.
      schema: {type: string, minLength: 1, maxLength: 255}
    Signatures:
      name: privy-authorization-signature
      in: header
      description: "For a wallet with owner keys: their P-256 signatures, in DER and base64, with commas between them."
      schema: {type: string, maxLength: 4096}
    Expiry:
      name: privy-request-expiry
      in: header
      description: "When the request stops being valid, in Unix milliseconds. The signatures cover it."
      schema: {type: string}
  responses:
    Error:
      description: "Any failure. A 429 also has Retry-After, and any route may answer 503 when the service is overloaded."
      headers: {x-should-retry: {description: "It is false if repeating the request cannot help, or is not safe.", schema: {type: string}}}
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    Id: {type: string, format: uuid}
    Time: {type: integer, format: int64, description: Unix milliseconds.}
    Cursor: {type: [string, "null"], description: Null on the last page.}
    Network:
      type: string
      examples: ["eip155:31337", "starknet:SN_SEPOLIA"]
      description: A CAIP-2 id. A request may also give a network's name or chain id.
    Address: {type: string, pattern: "^0x[0-9a-fA-F]{1,64}$", description: An address of the network's family.}
    Hash: {type: string, pattern: "^0x[0-9a-f]{1,64}$"}
    Hex: {type: string, pattern: "^0x([0-9a-fA-F]{2})*$"}
    Amount: {type: string, examples: ["1000"], description: "Base units, in decimal. A request may also give hex."}
    Token: {type: string, examples: [native], description: "native, or an address. A request may also give a symbol from the settings."}
    Period: {type: string, examples: ["1d"], description: From 1s to 366d.}
    ChainType: {type: string, enum: [ethereum, starknet]}
    Unsupported: {description: A field of Privy's API that Keystead lacks. It is refused by name unless it is null or empty.}
    PublicKey: {type: string, description: "A P-256 public key, as base64 DER or PEM."}
    Quantity: {description: "A whole number, or a string of one in decimal or hex.", type: [string, integer]}
    WalletFields:
      type: object
      properties:
        chain_type: {$ref: "#/components/schemas/ChainType"}
        external_id: {type: string, pattern: "^[A-Za-z0-9_-]{1,64}$", description: Unique in the project.}
        display_name: {type: [string, "null"], maxLength: 100}
        owner: {type: [object, "null"], required: [public_key], properties: {public_key: {$ref: "#/components/schemas/PublicKey"}}}
        owner_id: {type: [string, "null"], description: A key quorum's id.}
        policy_ids: {$ref: "#/components/schemas/Unsupported"}
        additional_signers: {$ref: "#/components/schemas/Unsupported"}
        entity: {$ref: "#/components/schemas/Unsupported"}
    Wallet:
      type: object
      required: [id, address, chain_type, created_at, owner_id, policy_ids, additional_signers, exported_at, imported_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        address: {$ref: "#/components/schemas/Address"}
        chain_type: {$ref: "#/components/schemas/ChainType"}
        created_at: {$ref: "#/components/schemas/Time"}
        external_id: {type: string}
        display_name: {type: string}
        user_id: {$ref: "#/components/schemas/Id", description: Only a user's wallet has it.}
        owner_id: {type: [string, "null"], description: The key quorum that must sign its requests.}
        policy_ids: {type: array, items: {type: string}, maxItems: 0}
        additional_signers: {type: array, items: {type: string}, maxItems: 0}
        exported_at: {type: "null"}
        imported_at: {type: [integer, "null"], format: int64, description: "Unix milliseconds. Null unless its key was made elsewhere."}
    EncryptedKey:
      type: object
      description: "HPKE in base mode, with P-256 and HKDF-SHA256. Only a dry run may leave out encapsulated_key and ciphertext."
      required: [address]
      properties:
        address: {$ref: "#/components/schemas/Address"}
        chain_type: {type: string, enum: [ethereum]}
        entropy_type: {type: string, enum: [private-key, hd], default: private-key, description: "The key's 32 bytes, or a seed phrase in UTF-8."}
        index: {type: integer, minimum: 0, maximum: 2147483647, description: "For hd, the last step of m/44'/60'/0'/0/INDEX. The default is 0."}
        encryption_type: {type: string, enum: [HPKE]}
        encapsulated_key: {type: string, description: An uncompressed point in base64.}
        ciphertext: {type: string, maxLength: 2048, description: Base64.}
        hpke_config:
          type: object
          properties:
            aead_algorithm: {type: string, enum: [CHACHA20_POLY1305, AES_GCM256], default: CHACHA20_POLY1305}
            info: {type: string, maxLength: 2048, description: Base64.}
            aad: {type: string, maxLength: 2048, description: Base64.}
    DisplayValues: {type: object, description: "The amount in whole tokens, under the asset's name.", additionalProperties: {type: string}}
    Balance:
      type: object
      required: [chain, asset, raw_value, raw_value_decimals, display_values]
      properties:
        chain: {type: string}
        asset: {type: string}
        raw_value: {$ref: "#/components/schemas/Amount"}
        raw_value_decimals: {type: integer}
        display_values: {$ref: "#/components/schemas/DisplayValues"}
    WalletTransaction:
      type: object
      required: [privy_transaction_id, wallet_id, caip2, created_at, status, transaction_hash, sponsored, details]
      properties:
        privy_transaction_id: {$ref: "#/components/schemas/Id"}
        wallet_id: {$ref: "#/components/schemas/Id"}
        caip2: {$ref: "#/components/schemas/Network"}
        created_at: {$ref: "#/components/schemas/Time"}
        status: {type: string}
        transaction_hash: {type: [string, "null"]}
        sponsored: {type: boolean}
        details:
          type: [object, "null"]
          description: Null unless it is one plain transfer.
          required:
            - type
            - chain
            - asset
            - raw_value
            - raw_value_decimals
            - display_values
            - sender
            - recipient
            - sender_privy_user_id
            - recipient_privy_user_id
          properties:
            type: {type: string, enum: [transfer_sent]}
            chain: {type: string}
            asset: {type: string}
            raw_value: {$ref: "#/components/schemas/Amount"}
            raw_value_decimals: {type: integer}
            display_values: {$ref: "#/components/schemas/DisplayValues"}
            sender: {$ref: "#/components/schemas/Address"}
            recipient: {$ref: "#/components/schemas/Address"}
            sender_privy_user_id: {type: [string, "null"]}
            recipient_privy_user_id: {type: [string, "null"]}
    Activity:
      type: object
      required: [data, next_cursor, complete, coverage]
      properties:
        data: {type: array, items: {$ref: "#/components/schemas/ActivityItem"}}
        next_cursor: {$ref: "#/components/schemas/Cursor"}
        complete: {type: boolean, description: "False if, on this page or one before it, a network was not indexed or was still being read."}
        coverage: {type: array, items: {$ref: "#/components/schemas/ActivityCoverage"}}
    ActivityItem:
      type: object
      required: [id, kind, network, caip2, time, truncated, spam]
      properties:
        id: {type: string}
        kind: {type: string, enum: [sent, received, outgoing]}
        network: {type: string, description: A chain id.}
        caip2: {type: string}
        time: {$ref: "#/components/schemas/Time"}
        transaction_hash: {$ref: "#/components/schemas/Hash"}
        block_number: {type: integer, format: int64}
        block_time: {$ref: "#/components/schemas/Time"}
        transfers: {type: array, items: {$ref: "#/components/schemas/ActivityTransfer"}, description: Absent if it was mined and the index cannot say what it moved.}
        truncated: {type: boolean}
        spam: {type: boolean}
        sent: {$ref: "#/components/schemas/ActivitySent"}
    ActivityTransfer:
      type: object
      required: [direction, token, amount, spam]
      properties:
        direction: {type: string, enum: [in, out, self]}
        counterparty: {$ref: "#/components/schemas/Address"}
        token: {$ref: "#/components/schemas/ActivityToken"}
        token_id: {type: string}
        amount: {$ref: "#/components/schemas/Amount"}
        spam: {type: boolean}
        deposit:
          type: object
          description: Present once the amount has been checked against the balance.
          required: [id, status]
          properties:
            id: {$ref: "#/components/schemas/Id"}
            status: {type: string, enum: [seen, confirmed]}
    ActivityToken:
      type: object
      required: [contract_type, verified]
      properties:
        contract_type: {type: string, enum: [NATIVE, ERC20, ERC721, ERC1155]}
        address: {$ref: "#/components/schemas/Address"}
        symbol: {type: string}
        decimals: {type: integer}
        verified: {type: boolean}
    ActivitySent:
      type: object
      required: [transaction_id, status, state, final, by_session, relayed, calls, requested, fee]
      properties:
        transaction_id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [pending, executed, failed, cancelled]}
        state: {type: string, enum: [held, queued, sent, included, executed, failed]}
        final: {type: boolean}
        by_session: {type: boolean}
        relayed: {type: boolean}
        calls:
          type: array
          items:
            type: object
            properties:
              to: {$ref: "#/components/schemas/Address"}
              method: {type: string, description: The name of a standard token method.}
        requested: {type: array, items: {$ref: "#/components/schemas/ActivityTransfer"}, description: The plain transfers among its calls.}
        fee:
          type: object
          required: [payer, token, quoted]
          properties:
            payer: {type: string, enum: [wallet, project]}
            token: {$ref: "#/components/schemas/ActivityToken"}
            quoted: {$ref: "#/components/schemas/Amount"}
            paid: {$ref: "#/components/schemas/Amount"}
        failure:
          type: object
          required: [reason, message]
          properties:
            reason: {type: string}
            message: {type: string}
        waiting_for: {type: string}
        contract_address: {$ref: "#/components/schemas/Address"}
    ActivityCoverage:
      type: object
      required: [network, caip2]
      properties:
        network: {type: string, description: A chain id.}
        caip2: {type: string}
        index:
          type: object
          description: "Absent if the network is not indexed, so that the feed has only what Keystead sent there."
          required: [backfilling]
          properties:
            block_number: {type: integer, format: int64}
            head_block_number: {type: integer, format: int64}
            backfilling: {type: boolean}
            history_from_block: {type: integer, format: int64}
            history_kept_since: {$ref: "#/components/schemas/Time"}
            native_transfers:
              type: object
              required: [source]
              properties:
                source: {type: string, enum: [logs, traces, transactions, "off"]}
                from_block: {type: integer, format: int64}
                internal_from_block: {type: integer, format: int64}
    RpcRequest:
      type: object
      required: [method, params]
      properties:
        method:
          type: string
          enum:
            - personal_sign
            - eth_signTypedData_v4
            - eth_signTransaction
            - eth_sendTransaction
            - wallet_sendCalls
            - starknet_signTypedData
            - starknet_sendCalls
        params:
          type: object
          description: personal_sign takes message and encoding. Each other method takes the one field that its name suggests.
          properties:
            message: {type: string}
            encoding: {type: string, enum: [utf-8, hex]}
            typed_data:
              type: object
              required: [domain, types, primary_type, message]
              properties:
                domain: {type: object}
                types: {type: object}
                primary_type: {type: string}
                message: {type: object}
            transaction:
              type: object
              properties:
                to: {$ref: "#/components/schemas/Address"}
                from: {$ref: "#/components/schemas/Address"}
                value: {$ref: "#/components/schemas/Quantity"}
                data: {$ref: "#/components/schemas/Hex"}
                chain_id: {$ref: "#/components/schemas/Quantity"}
                gas_limit: {$ref: "#/components/schemas/Quantity"}
                nonce: {$ref: "#/components/schemas/Quantity"}
                type: {$ref: "#/components/schemas/Quantity"}
                gas_price: {$ref: "#/components/schemas/Quantity"}
                max_fee_per_gas: {$ref: "#/components/schemas/Quantity"}
                max_priority_fee_per_gas: {$ref: "#/components/schemas/Quantity"}
            calls:
              type: array
              items:
                anyOf:
                  - type: object
                    required: [to]
                    properties:
                      to: {$ref: "#/components/schemas/Address"}
                      value: {$ref: "#/components/schemas/Quantity"}
                      data: {$ref: "#/components/schemas/Hex"}
                  - type: object
                    required: [contract_address, entrypoint, calldata]
                    properties:
                      contract_address: {$ref: "#/components/schemas/Address"}
                      entrypoint: {type: string}
                      calldata: {type: array, items: {type: string}}
              minItems: 1
              maxItems: 100
        caip2: {$ref: "#/components/schemas/Network", description: "A send, and each Starknet method, needs it."}
        sponsor: {type: boolean}
        chain_type: {$ref: "#/components/schemas/ChainType"}
        address: {$ref: "#/components/schemas/Address"}
        wallet_id: {$ref: "#/components/schemas/Id"}
        signature_options: {type: object, required: [type], properties: {type: {type: string, enum: [ecdsa]}}}
        sponsor_options: {$ref: "#/components/schemas/Unsupported"}
        reference_id: {$ref: "#/components/schemas/Unsupported"}
        experimental_data_suffix: {$ref: "#/components/schemas/Unsupported"}
    Signed:
      type: object
      required: [signature]
      properties:
        signature: {oneOf: [{$ref: "#/components/schemas/Hex"}, {type: array, items: {type: string}}]}
        encoding: {type: string, enum: [hex]}
    SignedTransaction:
      type: object
      required: [signed_transaction, encoding]
      properties:
        signed_transaction: {$ref: "#/components/schemas/Hex"}
        encoding: {type: string, enum: [rlp]}
    Sent:
      type: object
      required: [hash, caip2, transaction_id, status, state]
      properties:
        hash: {type: string, description: Empty while the payment is held or queued.}
        caip2: {$ref: "#/components/schemas/Network"}
        transaction_id: {$ref: "#/components/schemas/Id"}
        status: {type: string}
        state: {type: string}
    KeyQuorumFields:
      type: object
      properties:
        public_keys: {type: array, items: {$ref: "#/components/schemas/PublicKey"}, minItems: 1, maxItems: 10}
        authorization_threshold: {type: integer, minimum: 1, maximum: 10, description: "By default, all of them."}
        display_name: {type: string}
        user_ids: {$ref: "#/components/schemas/Unsupported"}
        key_quorum_ids: {$ref: "#/components/schemas/Unsupported"}
    KeyQuorum:
      type: object
      required: [id, authorization_keys, authorization_threshold, display_name, user_ids]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        authorization_keys:
          type: array
          items:
            type: object
            required: [public_key, display_name]
            properties:
              public_key: {$ref: "#/components/schemas/PublicKey"}
              display_name: {type: [string, "null"]}
        authorization_threshold: {type: integer}
        display_name: {type: [string, "null"]}
        user_ids: {type: array, items: {type: string}, maxItems: 0}
    Payment:
      type: object
      required: [id, wallet_id, caip2, created_at, status, state, transaction_hash, sponsored, final]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        wallet_id: {$ref: "#/components/schemas/Id"}
        caip2: {$ref: "#/components/schemas/Network"}
        created_at: {$ref: "#/components/schemas/Time"}
        status: {type: string, enum: [pending, broadcasted, confirmed, finalized, execution_reverted, replaced, failed]}
        state: {type: string, enum: [quoted, expired, held, queued, sent, included, executed, failed]}
        transaction_hash:
          type: [string, "null"]
          description: "Of the attempt that was mined. Before that it is of the first, which a higher fee may replace."
        sponsored: {type: boolean}
        final: {type: boolean, description: No reorg can undo it.}
        idempotency_key: {type: string}
        server_key_id: {$ref: "#/components/schemas/Id"}
        agent_id: {$ref: "#/components/schemas/Id"}
        calls: {type: array, items: {oneOf: [{$ref: "#/components/schemas/EthereumCall"}, {$ref: "#/components/schemas/StarknetCall"}]}}
        block_number: {type: integer, format: int64}
        contract_address: {$ref: "#/components/schemas/Address"}
        failure: {$ref: "#/components/schemas/Failure"}
        waiting_for: {type: string, description: "Why it has not ended, as a sentence for people."}
        waiting_code: {type: string, description: The same for programs. More codes may be added., examples: [guardians, earlier_transactions, fee_too_low, fee_cap, relayer, node]}
        sender: {$ref: "#/components/schemas/Address"}
        nonce: {type: integer, format: int64}
        hashes: {type: array, items: {$ref: "#/components/schemas/Hash"}, description: "Every signed attempt, oldest first."}
        fee: {type: object, required: [max], properties: {max: {$ref: "#/components/schemas/Amount"}, paid: {$ref: "#/components/schemas/Amount"}}}
        cancel_requested: {type: boolean}
    EthereumCall:
      type: object
      required: [value, data]
      properties:
        to: {$ref: "#/components/schemas/Address"}
        value: {$ref: "#/components/schemas/Amount"}
        data: {$ref: "#/components/schemas/Hex"}
    StarknetCall:
      type: object
      required: [contractAddress, entrypoint, calldata]
      properties:
        contractAddress: {$ref: "#/components/schemas/Address"}
        entrypoint: {type: string}
        calldata: {type: array, items: {type: string}}
    Failure:
      type: object
      required: [reason, message]
      properties:
        reason: {type: string}
        message: {type: string}
        revert: {type: string}
    Payout:
      type: object
      required: [id, wallet_id, caip2, sponsor, server_key_id, created_at, done, counts]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        wallet_id: {$ref: "#/components/schemas/Id"}
        caip2: {$ref: "#/components/schemas/Network"}
        sponsor: {type: boolean}
        server_key_id: {$ref: "#/components/schemas/Id"}
        created_at: {$ref: "#/components/schemas/Time"}
        done: {type: boolean, description: Every row has an outcome.}
        counts:
          type: object
          required: [waiting, held, sending, paid, failed, unknown]
          properties:
            waiting: {type: integer}
            held: {type: integer}
            sending: {type: integer}
            paid: {type: integer}
            failed: {type: integer}
            unknown: {type: integer}
    PayoutRow:
      type: object
      required: [key, to, token, amount, state]
      properties:
        key: {type: string}
        to: {$ref: "#/components/schemas/Address"}
        token: {$ref: "#/components/schemas/Token"}
        amount: {$ref: "#/components/schemas/Amount"}
        state: {type: string, enum: [waiting, held, sending, paid, failed, unknown]}
        approval_id: {$ref: "#/components/schemas/Id"}
        transaction_id: {$ref: "#/components/schemas/Id"}
        transaction_hash: {$ref: "#/components/schemas/Hash"}
        failure: {$ref: "#/components/schemas/Failure"}
    WalletOwner: {type: string, enum: [project, user]}
    Deposit:
      type: object
      required: [id, sequence, status, wallet_id, owner, caip2, address, contract_type, verified, amount, transaction_hash, block_number, block_hash, block_time, updated_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        sequence: {type: integer, format: int64, description: "It grows with each change. For each id, keep the state with the highest."}
        status: {type: string, enum: [seen, confirmed, reverted]}
        wallet_id: {$ref: "#/components/schemas/Id"}
        owner: {$ref: "#/components/schemas/WalletOwner"}
        user_id: {$ref: "#/components/schemas/Id"}
        external_id: {type: string}
        caip2: {$ref: "#/components/schemas/Network"}
        address: {$ref: "#/components/schemas/Address"}
        contract_type: {type: string, enum: [NATIVE, ERC20, ERC721, ERC1155]}
        token: {$ref: "#/components/schemas/Address"}
        token_id: {type: string, description: In decimal.}
        verified: {type: boolean, description: "Whether it is the native token, or one from the network's settings."}
        symbol: {type: string}
        decimals: {type: integer}
        amount: {$ref: "#/components/schemas/Amount"}
        from: {$ref: "#/components/schemas/Address"}
        from_wallet_id: {$ref: "#/components/schemas/Id"}
        transaction_hash: {$ref: "#/components/schemas/Hash"}
        block_number: {type: integer, format: int64}
        block_hash: {$ref: "#/components/schemas/Hash"}
        block_time: {$ref: "#/components/schemas/Time"}
        updated_at: {$ref: "#/components/schemas/Time"}
    SweepOutcome:
      type: object
      required: [wallet_id, status]
      properties:
        wallet_id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [sending, empty, busy, refused]}
        amount: {$ref: "#/components/schemas/Amount"}
        transaction_id: {$ref: "#/components/schemas/Id"}
        failure: {$ref: "#/components/schemas/Failure"}
    SweepDestination:
      type: object
      required: [wallet_id, chain_type, address]
      properties:
        wallet_id: {$ref: "#/components/schemas/Id"}
        chain_type: {$ref: "#/components/schemas/ChainType"}
        address: {$ref: "#/components/schemas/Address"}
    SponsorSpending:
      type: object
      required: [caip2, budget_per_day, left_today, data]
      properties:
        caip2: {$ref: "#/components/schemas/Network"}
        budget_per_day: {$ref: "#/components/schemas/Amount"}
        left_today: {$ref: "#/components/schemas/Amount"}
        data:
          type: array
          items:
            type: object
            required: [day, spent, by_server_wallets, by_users]
            properties:
              day: {type: string, format: date, description: In UTC.}
              spent: {$ref: "#/components/schemas/Amount"}
              by_server_wallets: {$ref: "#/components/schemas/Amount"}
              by_users: {$ref: "#/components/schemas/Amount"}
    DailyCounts:
      type: object
      required: [data, complete]
      properties:
        data:
          type: array
          description: "Newest first, with today and the days that have none."
          items: {type: object, required: [day, count], properties: {day: {type: string, format: date}, count: {type: integer, format: int64}}}
        complete: {type: boolean, description: "False if there were over a million. The list then ends early, and its last count is too low."}
    Relayer:
      type: object
      required: [caip2, role, address, low]
      properties:
        caip2: {$ref: "#/components/schemas/Network"}
        role: {type: string, enum: [relayer, funding]}
        address: {$ref: "#/components/schemas/Address"}
        balance: {$ref: "#/components/schemas/Amount", description: As last read. It is absent until the node has answered.}
        low: {type: boolean, description: "Whether it needs funds, or its balance is not known."}
    Trustlist:
      type: object
      required: [id, name, owner, on_by_default, entries]
      properties:
        id: {type: integer}
        name: {type: string}
        owner: {type: string}
        on_by_default: {type: boolean}
        entries: {type: integer}
    TrustlistEntry:
      type: object
      required: [address, filter, valid_after, active]
      properties:
        address: {$ref: "#/components/schemas/Address"}
        label: {type: string}
        filter: {description: "A shipped filter's name, or the entry's own rules."}
        valid_after: {$ref: "#/components/schemas/Time"}
        active: {type: boolean}
        update_due: {$ref: "#/components/schemas/Time", description: When a requested change of its filter may be confirmed.}
    StaffAuditEntry:
      type: object
      required: [id, at, action, client_address]
      properties:
        id: {type: integer, format: int64}
        at: {$ref: "#/components/schemas/Time"}
        staff_id: {$ref: "#/components/schemas/Id", description: "Absent, with the email and the role, for a sign-in by someone who is not staff."}
        staff_email: {type: string}
        role: {type: string, enum: [viewer, support, admin]}
        action: {type: string, examples: [sign_in_oidc, read_user, freeze, other]}
        request: {type: string, description: "The method and the path, with only the ids of its query."}
        subject_id: {$ref: "#/components/schemas/Id", description: "The first id in the request, or the user whom a search found."}
        status: {type: integer, description: Absent if no answer was sent.}
        client_address: {type: string}
    Allowance:
      type: object
      required: [caip2, token, decimals, amount, period, used, reserved, left]
      properties:
        caip2: {$ref: "#/components/schemas/Network"}
        token: {$ref: "#/components/schemas/Token"}
        symbol: {type: string}
        decimals: {type: integer}
        amount: {$ref: "#/components/schemas/Amount"}
        period: {$ref: "#/components/schemas/Period"}
        used: {$ref: "#/components/schemas/Amount"}
        reserved: {$ref: "#/components/schemas/Amount"}
        left: {$ref: "#/components/schemas/Amount"}
        next_release:
          type: object
          required: [at, amount]
          properties:
            at: {$ref: "#/components/schemas/Time"}
            amount: {$ref: "#/components/schemas/Amount"}
        default:
          type: object
          required: [amount, period]
          properties:
            amount: {$ref: "#/components/schemas/Amount"}
            period: {$ref: "#/components/schemas/Period"}
        shared:
          type: object
          description: The total for all server wallets.
          required: [amount, period, used, left]
          properties:
            amount: {$ref: "#/components/schemas/Amount"}
            period: {$ref: "#/components/schemas/Period"}
            used: {$ref: "#/components/schemas/Amount"}
            left: {$ref: "#/components/schemas/Amount"}
    UserStatus:
      type: object
      required: [user_id, freeze, email_change, erasure]
      properties:
        user_id: {$ref: "#/components/schemas/Id"}
        freeze:
          type: [object, "null"]
          required: [reason, frozen_at, frozen_by]
          properties:
            reason: {type: string}
            frozen_at: {$ref: "#/components/schemas/Time"}
            frozen_by: {type: string, description: The caller's id.}
        email_change: {description: The latest., oneOf: [{$ref: "#/components/schemas/AccountChange"}, {type: "null"}]}
        erasure: {description: The latest., oneOf: [{$ref: "#/components/schemas/AccountChange"}, {type: "null"}]}
    AccountChange:
      type: object
      required: [id, state, requested_at, requested_by, effective_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        state: {type: string, enum: [pending, applying, done, refused, cancelled, failed]}
        email: {type: string, description: "The new address, for a change of email."}
        requested_at: {$ref: "#/components/schemas/Time"}
        requested_by: {type: string, description: The caller's id.}
        effective_at: {$ref: "#/components/schemas/Time", description: The earliest that it can take effect.}
        failure: {type: string, description: "Why it failed, or why it still waits though its time has come."}
    UserBalances:
      type: object
      required: [data, complete]
      properties:
        complete: {type: boolean, description: "It is false if a network could not be read, or there is more than is listed."}
        data:
          type: array
          items:
            type: object
            required: [wallet_id, caip2, token, amount]
            properties:
              wallet_id: {$ref: "#/components/schemas/Id"}
              caip2: {$ref: "#/components/schemas/Network"}
              token: {$ref: "#/components/schemas/Token"}
              amount: {$ref: "#/components/schemas/Amount"}
              symbol: {type: string, description: "Chosen by the token's maker, so show it as text."}
              decimals: {type: integer}
    Device:
      type: object
      required: [id, kind, signed_in_at, last_used_at, expires_at]
      properties:
        id: {type: string, description: The credential's id.}
        kind: {type: string, enum: [device, session]}
        name: {type: string, examples: [Firefox on Android]}
        wallet_id: {$ref: "#/components/schemas/Id", description: The one wallet that a session may use.}
        signed_in_at: {$ref: "#/components/schemas/Time"}
        last_used_at: {$ref: "#/components/schemas/Time"}
        expires_at: {$ref: "#/components/schemas/Time"}
    SupportAction:
      type: object
      required: [id, action, actor, created_at]
      properties:
        id: {type: string}
        action: {type: string, examples: [freeze, email_change.requested, erasure.done, transaction.cancel]}
        actor: {type: string, description: "The caller's id, user or keystead."}
        user_id: {$ref: "#/components/schemas/Id"}
        subject_id: {$ref: "#/components/schemas/Id", description: "The transaction, the change of email or the erasure."}
        reason: {type: string, description: A freeze's. Erasure removes it.}
        created_at: {$ref: "#/components/schemas/Time"}
    Protection:
      type: object
      required: [policy, locked_by, contacts, lists, approvals]
      properties:
        policy: {type: string, enum: ["off", monitor, enforce]}
        locked_by: {type: array, items: {type: string, enum: [guardian, operator, support]}}
        approvers: {type: array, items: {type: string}}
        contacts:
          type: array
          items: {type: object, required: [address], properties: {address: {$ref: "#/components/schemas/Address"}, label: {type: string}}}
        lists:
          type: array
          items: {type: object, required: [id, name, enabled], properties: {id: {type: integer}, name: {type: string}, enabled: {type: boolean}}}
        approvals: {type: array, items: {$ref: "#/components/schemas/Approval"}}
    AllowedMethod:
      type: object
      required: [contract, selector]
      properties:
        contract: {type: string}
        selector: {type: string, description: "A signature or four bytes, or on Starknet an entry point."}
    Agent:
      type: object
      required: [id, wallet_id, caip2, name, expires_at, spend_limits, allowed_methods, approved]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        wallet_id: {$ref: "#/components/schemas/Id"}
        caip2: {$ref: "#/components/schemas/Network"}
        name: {type: string}
        token: {type: string, description: Only in the answer that makes it.}
        expires_at: {$ref: "#/components/schemas/Time"}
        spend_limits:
          type: array
          items:
            type: object
            required: [token, amount, spent]
            properties:
              token: {$ref: "#/components/schemas/Token"}
              amount: {$ref: "#/components/schemas/Amount"}
              period: {$ref: "#/components/schemas/Period"}
              spent: {$ref: "#/components/schemas/Amount"}
        recipients: {type: array, items: {type: string}}
        allowed_methods: {type: array, items: {$ref: "#/components/schemas/AllowedMethod"}}
        approved: {type: boolean, description: Whether the approvers or guardians have approved its terms.}
        approval: {$ref: "#/components/schemas/Approval"}
    Approval:
      type: object
      required: [id, wallet_id, kind, state, summary, approvals_needed]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        wallet_id: {$ref: "#/components/schemas/Id"}
        kind: {type: string, examples: [transaction, payout, contact, allowance]}
        state: {type: string, enum: [pending, granted, used, rejected, expired, cancelled]}
        summary: {type: string}
        approvals_needed: {type: integer}
        effective_at: {$ref: "#/components/schemas/Time"}
        expires_at: {$ref: "#/components/schemas/Time"}
    AccountType: {type: string, enum: [email, custom_auth, google_oauth, apple_oauth, oidc]}
    CustomMetadata:
      type: object
      additionalProperties: {type: [string, number, boolean]}
      description: At most 1024 bytes as JSON.
    NewAccount:
      type: object
      required: [type]
      properties:
        type: {$ref: "#/components/schemas/AccountType"}
        address: {type: string, description: For email.}
        custom_user_id: {type: string, maxLength: 255, description: For custom_auth.}
        issuer: {type: string, maxLength: 255, description: For oidc.}
        subject: {type: string, maxLength: 255, description: For the other types.}
        email: {type: string, description: "With a subject. It is only shown."}
        name: {description: It is not kept.}
    NewUserWallet:
      type: object
      required: [chain_type]
      properties:
        chain_type: {$ref: "#/components/schemas/ChainType"}
        additional_signers: {$ref: "#/components/schemas/Unsupported"}
        policy_ids: {$ref: "#/components/schemas/Unsupported"}
        create_smart_wallet: {$ref: "#/components/schemas/Unsupported"}
    LinkedAccount:
      type: object
      description: "A way to sign in, which has a status, or a wallet. Times are Unix seconds."
      required: [type, verified_at, first_verified_at, latest_verified_at]
      properties:
        type: {type: string, enum: [email, custom_auth, google_oauth, apple_oauth, oidc, starknet, wallet]}
        status: {type: string, enum: [active, reserved]}
        address: {type: string}
        custom_user_id: {type: string}
        issuer: {type: string}
        subject: {type: string}
        email: {type: string}
        id: {$ref: "#/components/schemas/Id"}
        chain_type: {$ref: "#/components/schemas/ChainType"}
        wallet_index: {type: integer}
        connector_type: {type: string, enum: [embedded]}
        wallet_client: {type: string, enum: [privy]}
        wallet_client_type: {type: string, enum: [privy]}
        delegated: {type: boolean}
        imported: {type: boolean, description: Whether its key was made elsewhere.}
        verified_at: {type: integer, format: int64}
        first_verified_at: {type: [integer, "null"], format: int64, description: Null until the user has proved it.}
        latest_verified_at: {type: [integer, "null"], format: int64}
    User:
      type: object
      required: [id, created_at, linked_accounts, mfa_methods, has_accepted_terms, is_guest]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        created_at: {type: integer, format: int64, description: Unix seconds.}
        linked_accounts: {type: array, items: {$ref: "#/components/schemas/LinkedAccount"}}
        custom_metadata: {$ref: "#/components/schemas/CustomMetadata"}
        mfa_methods: {type: array, maxItems: 0}
        has_accepted_terms: {type: boolean}
        is_guest: {type: boolean}
    X402Request:
      type: object
      required: [x402Version, paymentPayload, paymentRequirements]
      properties:
        x402Version: {type: integer, examples: [2]}
        paymentPayload:
          type: object
          description: "The buyer's PAYMENT-SIGNATURE header, decoded. A malformed one is answered with the reason invalid_payload."
          additionalProperties: true
          required: [x402Version, accepted, payload]
          properties:
            x402Version: {type: integer, examples: [2]}
            accepted: {type: object, description: The requirements that the buyer chose. Only their scheme and network are read.}
            payload:
              type: object
              required: [signature, authorization]
              properties:
                signature: {$ref: "#/components/schemas/Hex", description: "Up to 4,096 bytes."}
                authorization:
                  type: object
                  required: [from, to, value, validAfter, validBefore, nonce]
                  properties:
                    from: {$ref: "#/components/schemas/Address"}
                    to: {$ref: "#/components/schemas/Address"}
                    value: {$ref: "#/components/schemas/Amount"}
                    validAfter: {$ref: "#/components/schemas/Quantity", description: Unix seconds.}
                    validBefore: {$ref: "#/components/schemas/Quantity", description: Unix seconds.}
                    nonce: {$ref: "#/components/schemas/Hex", description: 32 bytes.}
        paymentRequirements:
          type: object
          additionalProperties: true
          required: [scheme, network, amount, asset, payTo, maxTimeoutSeconds, extra]
          properties:
            scheme: {type: string, examples: [exact]}
            network: {type: string, maxLength: 200, examples: ["eip155:8453"]}
            amount: {$ref: "#/components/schemas/Amount"}
            asset: {$ref: "#/components/schemas/Address", description: One of the network's configured tokens.}
            payTo: {$ref: "#/components/schemas/Address"}
            maxTimeoutSeconds: {type: integer, minimum: 0, description: A request to settle waits no longer than this for a block.}
            extra:
              type: object
              description: The name and version of the token's EIP-712 domain.
              additionalProperties: true
              required: [name, version]
              properties:
                name: {type: string, maxLength: 200}
                version: {type: string, maxLength: 200}
    X402Verification:
      type: object
      required: [isValid]
      properties:
        isValid: {type: boolean}
        invalidReason: {type: string, description: "One of the protocol's codes, such as invalid_exact_evm_signature."}
        invalidMessage: {type: string}
        payer: {$ref: "#/components/schemas/Address", description: Whom the payload names. It is proved only if the payment is valid.}
    X402Settlement:
      type: object
      required: [success, transaction, network]
      properties:
        success: {type: boolean, description: It is true for at most one request of each payment.}
        errorReason: {type: string, description: "One of the protocol's codes. After settlement_pending, repeat the request."}
        errorMessage: {type: string}
        payer: {$ref: "#/components/schemas/Address"}
        transaction: {type: string, description: "The hash of the payment's transaction, or empty if it has none."}
        network: {type: string}
    X402Supported:
      type: object
      required: [kinds, extensions, signers]
      properties:
        kinds:
          type: array
          items:
            type: object
            required: [x402Version, scheme, network]
            properties:
              x402Version: {type: integer}
              scheme: {type: string}
              network: {type: string}
        extensions: {type: array, items: {type: string}}
        signers:
          type: object
          description: "The address of the project's settlement wallet, under eip155:*."
          additionalProperties: {type: array, items: {$ref: "#/components/schemas/Address"}}
    Scope: {type: string, enum: ["wallets:read", "wallets:write", "wallets:sign", "wallets:import", "users:read", "users:write", "users:support", "users:erase", webhooks, keys, "audit:read", x402]}
    KeyStatus: {type: string, enum: [active, expired, revoked]}
    ServerKey:
      type: object
      required: [id, name, hint, scopes, status, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        secret: {type: string, description: Only in the answer that makes the key.}
        hint: {type: string, description: The secret's last four characters.}
        scopes: {type: array, items: {$ref: "#/components/schemas/Scope"}}
        status: {$ref: "#/components/schemas/KeyStatus"}
        created_at: {$ref: "#/components/schemas/Time"}
        created_by: {$ref: "#/components/schemas/Id", description: Absent if the operator made it.}
        expires_at: {$ref: "#/components/schemas/Time"}
        last_used_at: {$ref: "#/components/schemas/Time"}
        replaced_by: {$ref: "#/components/schemas/Id"}
        revoked_at: {$ref: "#/components/schemas/Time"}
        revoked_by: {type: string, description: "The id of a key or of a member of staff, operator or restore."}
    Webhook:
      type: object
      required: [id, url, events, enabled, server_key_id, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        url: {type: string}
        events: {type: array, items: {type: string}}
        enabled: {type: boolean}
        disabled_reason: {type: string, enum: [request, gone, restore]}
        failing_since: {$ref: "#/components/schemas/Time"}
        server_key_id: {$ref: "#/components/schemas/Id"}
        created_at: {$ref: "#/components/schemas/Time"}
        secret: {type: string, description: Only in the answer that makes it.}
    DeliveryState: {type: string, enum: [pending, delivered, failed]}
    Delivery:
      type: object
      required: [id, type, state, created_at, attempt_count, attempts, event]
      properties:
        id: {type: string, description: The event's id.}
        type: {type: string}
        state: {$ref: "#/components/schemas/DeliveryState"}
        created_at: {$ref: "#/components/schemas/Time"}
        next_attempt_at: {$ref: "#/components/schemas/Time"}
        attempt_count: {type: integer}
        attempts:
          type: array
          items:
            type: object
            required: [at, duration_ms]
            properties:
              at: {$ref: "#/components/schemas/Time"}
              duration_ms: {type: integer}
              status: {type: integer}
              error: {type: string}
          maxItems: 20
        event: {type: object, description: "The CloudEvent, as asyncapi.yaml describes it."}
    JsonRpcRequest:
      type: object
      required: [jsonrpc, method]
      properties:
        jsonrpc: {type: string, const: "2.0"}
        id: {type: [string, number, "null"]}
        method: {type: string}
        params: {type: array, items: {}}
    JsonRpcResponse:
      type: object
      required: [jsonrpc, id]
      properties:
        jsonrpc: {type: string}
        id: {type: [string, number, "null"]}
        result: {}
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
