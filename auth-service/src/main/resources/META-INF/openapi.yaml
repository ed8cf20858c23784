openapi: 3.1.0
info:
  title: Keystead wallet API
  version: 0.2.0
servers:
  - {url: "http://127.0.0.1:8080", description: The local stack.}
security:
  - {accessKey: [], requestSignature: []}
paths:
  /rpc/Wallet/CommitVerifier:
    post:
      operationId: CommitVerifier
      summary: "Begin a sign-in, or a link"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [identityType, authMode]
              properties:
                identityType: {type: string, enum: [email, oidc, jwt, passkey]}
                authMode: {type: string, enum: [otp, auth-code-pkce, token, webauthn]}
                handle: {type: string, description: "The email address."}
                metadata: {$ref: "#/components/schemas/OidcMetadata"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Challenge"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/CompleteAuth:
    post:
      operationId: CompleteAuth
      summary: Finish a sign-in
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [identityType, authMode, verifier, answer]
              properties:
                identityType: {type: string, enum: [email, oidc, jwt, passkey]}
                authMode: {type: string, enum: [otp, auth-code-pkce, token, webauthn]}
                verifier: {$ref: "#/components/schemas/Id"}
                answer: {type: string, maxLength: 8192, description: "base64url(SHA-256(challenge + code)), the OIDC authorization code, the app's JWT, or the JSON of a passkey's assertion."}
                lifetime: {type: integer, format: int64, minimum: 1, default: 604800, description: Seconds.}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/SignedIn"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/CreateWallet:
    post:
      operationId: CreateWallet
      summary: Create a wallet
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [type]
              properties:
                type: {type: string, enum: [ethereum, starknet]}
                reference: {type: string, maxLength: 256}
                neverDelegate: {type: boolean, default: false, description: "Only for ethereum. The wallet never gets code, pays its own gas, and sends no batches."}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/OneWallet"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/UseWallet:
    post:
      operationId: UseWallet
      summary: Read one wallet
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/OneWallet"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/ListWallets:
    post:
      operationId: ListWallets
      summary: List the user's wallets, oldest first
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                page: {$ref: "#/components/schemas/Page"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Wallets"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/SignMessage:
    post:
      operationId: SignMessage
      summary: Sign text or bytes by EIP-191
      description: >-
        Under the policy enforce, a message of exactly 32 bytes could be a hash. Unless it is only hex digits and dashes,
        it answers APPROVAL_REQUIRED until the guardians approve it.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network, walletId, message]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                walletId: {$ref: "#/components/schemas/Id"}
                message: {$ref: "#/components/schemas/Message"}
                encoding: {$ref: "#/components/schemas/Encoding"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Signed"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/SignTypedData:
    post:
      operationId: SignTypedData
      summary: Sign typed data by EIP-712, or on Starknet by SNIP-12
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network, walletId, typedData]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                walletId: {$ref: "#/components/schemas/Id"}
                typedData: {$ref: "#/components/schemas/TypedDataOrJson"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Signed"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/PrepareEthereumTransaction:
    post:
      operationId: PrepareEthereumTransaction
      summary: Simulate and quote a transaction
      description: Without to, it deploys the init code in data, and the wallet pays whatever the mode.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network, walletId]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                walletId: {$ref: "#/components/schemas/Id"}
                to: {$ref: "#/components/schemas/Address"}
                value: {$ref: "#/components/schemas/Amount"}
                data: {$ref: "#/components/schemas/Hex"}
                mode: {type: string, enum: [relayer, native], default: relayer}
                gasLimit: {$ref: "#/components/schemas/GasLimit"}
                idempotencyKey: {$ref: "#/components/schemas/IdempotencyKey"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Quote"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/PrepareEthereumCalls:
    post:
      operationId: PrepareEthereumCalls
      summary: Simulate and quote calls that all take effect or none
      description: Two or more calls need a wallet that can be delegated. An unknown field is refused.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network, walletId, calls]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                walletId: {$ref: "#/components/schemas/Id"}
                calls:
                  type: array
                  minItems: 1
                  maxItems: 100
                  items:
                    type: object
                    required: [to]
                    properties:
                      to: {$ref: "#/components/schemas/Address"}
                      value: {$ref: "#/components/schemas/Amount"}
                      data: {$ref: "#/components/schemas/Hex"}
                      method: {type: string, description: Instead of data, examples: ["transfer(address,uint256)"]}
                      args: {type: array, items: {$ref: "#/components/schemas/Argument"}}
                mode: {type: string, enum: [relayer, native], default: relayer}
                gasLimit: {$ref: "#/components/schemas/GasLimit"}
                idempotencyKey: {$ref: "#/components/schemas/IdempotencyKey"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Quote"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/PrepareStarknetTransaction:
    post:
      operationId: PrepareStarknetTransaction
      summary: Simulate and quote calls on Starknet
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network, walletId, calls]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                walletId: {$ref: "#/components/schemas/Id"}
                calls:
                  type: array
                  minItems: 1
                  maxItems: 100
                  items:
                    type: object
                    required: [contractAddress, entrypoint]
                    properties:
                      contractAddress: {$ref: "#/components/schemas/AnyAddress"}
                      entrypoint: {type: string, description: "A name, or a selector as 0x hex."}
                      calldata: {type: array, items: {$ref: "#/components/schemas/Amount"}}
                mode: {type: string, enum: [relayer, native], default: relayer}
                idempotencyKey: {$ref: "#/components/schemas/IdempotencyKey"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Quote"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/PrepareEthereumContractCall:
    post:
      operationId: PrepareEthereumContractCall
      summary: Encode, simulate and quote a contract call
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network, walletId, contract, method]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                walletId: {$ref: "#/components/schemas/Id"}
                contract: {$ref: "#/components/schemas/Address"}
                method: {type: string, examples: ["transfer(address,uint256)"]}
                args: {type: array, items: {$ref: "#/components/schemas/Argument"}}
                value: {$ref: "#/components/schemas/Amount"}
                mode: {type: string, enum: [relayer, native], default: relayer}
                gasLimit: {$ref: "#/components/schemas/GasLimit"}
                idempotencyKey: {$ref: "#/components/schemas/IdempotencyKey"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Quote"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/Execute:
    post:
      operationId: Execute
      summary: Send a quoted transaction, at most once
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [txnId]
              properties:
                txnId: {$ref: "#/components/schemas/Id"}
                feeOption: {type: object, required: [token], properties: {token: {type: string}}}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/TransactionStatus:
    post:
      operationId: TransactionStatus
      summary: Read a transaction's status
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [txnId]
              properties:
                txnId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/CancelTransaction:
    post:
      operationId: CancelTransaction
      summary: Cancel a transaction
      description: >-
        One that is not signed is cancelled at once. One that is signed stays pending, and may still run. One that is in a block
        or has ended answers 409. A session may cancel only its own.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [txnId]
              properties:
                txnId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/SpeedUpTransaction:
    post:
      operationId: SpeedUpTransaction
      summary: Offer a higher fee for a pending transaction
      description: >-
        It offers a quarter more, within the limits, up to 5 times. A session may speed up only its own.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [txnId]
              properties:
                txnId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/ListAccess:
    post:
      operationId: ListAccess
      summary: List the credentials that can act for a wallet
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                page: {$ref: "#/components/schemas/Page"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Credentials"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/RevokeAccess:
    post:
      operationId: RevokeAccess
      summary: End a credential
      description: >-
        Also cancels all that the credential started and that is not yet signed: approval requests, quotes, held and
        queued transactions, and the sessions that it granted. A credential that revokes itself only signs out.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, targetCredentialId]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                targetCredentialId: {type: string}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Revoked"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/GetIDToken:
    post:
      operationId: GetIDToken
      summary: Issue an ES256 ID token
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                ttlSeconds: {type: integer, format: int64, minimum: 1, default: 3600}
                customClaims: {type: object}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/IdToken"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/GetProtection:
    post:
      operationId: GetProtection
      summary: Show a wallet's guardians, contacts, lists and open requests
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Protection"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/GetAllowances:
    post:
      operationId: GetAllowances
      summary: What the wallet may pay to anyone with no approval, and what is left
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Allowances"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/SetAllowance:
    post:
      operationId: SetAllowance
      summary: Lower an allowance at once, or ask to raise it
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network, token, amount, period]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                token: {type: string, description: "native, or a configured token's symbol or address."}
                amount: {$ref: "#/components/schemas/Amount"}
                period: {$ref: "#/components/schemas/Period"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Allowances"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/AddContact:
    post:
      operationId: AddContact
      summary: Ask to trust an address
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network, address]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                address: {$ref: "#/components/schemas/AnyAddress"}
                label: {type: string, maxLength: 100}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Asked"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/RemoveContact:
    post:
      operationId: RemoveContact
      summary: Stop trusting an address
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network, address]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                address: {$ref: "#/components/schemas/AnyAddress"}
                label: {type: string, description: Ignored.}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Protection"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/EnableTrustlist:
    post:
      operationId: EnableTrustlist
      summary: Ask to follow a list
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network, list]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                list: {type: integer, minimum: 0, maximum: 255}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Asked"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/DisableTrustlist:
    post:
      operationId: DisableTrustlist
      summary: Stop following a list
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network, list]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                list: {type: integer, minimum: 0, maximum: 255}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Protection"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/SetGuardians:
    post:
      operationId: SetGuardians
      summary: Ask to replace the guardians
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, guardians]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                guardians: {type: array, maxItems: 10, items: {type: string, format: email}}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Asked"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/UnlockWallet:
    post:
      operationId: UnlockWallet
      summary: Ask the guardians to unlock the wallet
      description: Guardians can lift only their own lock, and not an operator's.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Asked"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/GetApproval:
    post:
      operationId: GetApproval
      summary: Show where a request to the guardians stands
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [approvalId]
              properties:
                approvalId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Asked"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/CancelApproval:
    post:
      operationId: CancelApproval
      summary: Withdraw a request to the guardians
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [approvalId]
              properties:
                approvalId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Asked"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/ExportWallet:
    post:
      operationId: ExportWallet
      summary: Get the private key, encrypted, once the guardians approve
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, publicKey]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                publicKey: {$ref: "#/components/schemas/Hex"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/ExportedKey"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/ListIdentities:
    post:
      operationId: ListIdentities
      summary: List the user's ways to sign in
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Identities"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/LinkIdentity:
    post:
      operationId: LinkIdentity
      summary: Prove another identity, and ask the guardians to link it
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [identityType, authMode, verifier, answer]
              properties:
                identityType: {type: string, enum: [email, oidc, jwt]}
                authMode: {type: string, enum: [otp, auth-code-pkce, token]}
                verifier: {$ref: "#/components/schemas/Id"}
                answer: {type: string, maxLength: 8192, description: As in CompleteAuth.}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/OneIdentity"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/UnlinkIdentity:
    post:
      operationId: UnlinkIdentity
      summary: Ask the guardians to unlink an identity, or withdraw one that is not active
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [identityId]
              properties:
                identityId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Identities"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/GetAccountStatus:
    post:
      operationId: GetAccountStatus
      summary: Show whether support has frozen the account, and the change that is pending
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content:
            application/json:
              schema:
                type: object
                required: [frozen]
                properties:
                  frozen: {type: boolean}
                  change: {$ref: "#/components/schemas/AccountChange"}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/RefuseAccountChange:
    post:
      operationId: RefuseAccountChange
      summary: Refuse the change of email or the erasure that is pending, and show it
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content:
            application/json:
              schema:
                type: object
                properties:
                  change: {$ref: "#/components/schemas/AccountChange"}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/ListPasskeys:
    post:
      operationId: ListPasskeys
      summary: List the user's passkeys, and the requests that wait for one
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Passkeys"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/StartPasskeyRegistration:
    post:
      operationId: StartPasskeyRegistration
      summary: Get the options with which a browser makes a passkey
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/PasskeyCreation"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/AddPasskey:
    post:
      operationId: AddPasskey
      summary: Ask the guardians to add the passkey that the browser made
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [credential]
              properties:
                credential: {$ref: "#/components/schemas/PasskeyCredential"}
                name: {type: string, maxLength: 64, default: Passkey}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/OnePasskey"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/RemovePasskey:
    post:
      operationId: RemovePasskey
      summary: Ask the guardians to remove a passkey, or withdraw one that is pending
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [passkeyId]
              properties:
                passkeyId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Passkeys"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/StartPasskeyApproval:
    post:
      operationId: StartPasskeyApproval
      summary: Get a challenge that approves exactly one request
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [approvalId]
              properties:
                approvalId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/PasskeyRequest"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/ApproveWithPasskey:
    post:
      operationId: ApproveWithPasskey
      summary: Cast the user's own vote on a request
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [approvalId, credential]
              properties:
                approvalId: {$ref: "#/components/schemas/Id"}
                credential: {$ref: "#/components/schemas/PasskeyCredential"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Asked"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/account-changes/view:
    post:
      operationId: ViewChangeByLink
      summary: Show the change that is pending for the link's user
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string, description: The fragment of the link in a warning.}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [app]
                properties:
                  app: {type: string}
                  change: {$ref: "#/components/schemas/AccountChange"}
        default: {$ref: "#/components/responses/Error"}
  /v1/account-changes/refuse:
    post:
      operationId: RefuseChangeByLink
      summary: Refuse it
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string, description: The fragment of the link in a warning.}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [app]
                properties:
                  app: {type: string}
                  change: {$ref: "#/components/schemas/AccountChange"}
        default: {$ref: "#/components/responses/Error"}
  /v1/approvals/view:
    post:
      operationId: ViewAsGuardian
      summary: Show the request behind a link
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string, description: The fragment of a guardian's link.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Question"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/approvals/approve:
    post:
      operationId: ApproveAsGuardian
      summary: Approve it
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string, description: The fragment of a guardian's link.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Question"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/approvals/reject:
    post:
      operationId: RejectAsGuardian
      summary: Reject it
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string, description: The fragment of a guardian's link.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Question"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/approvals/lock:
    post:
      operationId: LockAsGuardian
      summary: Lock the wallet and revoke its credentials
      description: Also cancels all that those credentials started and that is not yet signed.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string, description: The fragment of a guardian's link.}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Question"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/GrantSession:
    post:
      operationId: GrantSession
      summary: Let another key make some calls with one wallet
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SessionTerms"
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/SessionGrant"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/PreviewSession:
    post:
      operationId: PreviewSession
      summary: Put a session's terms into plain words
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SessionTerms"
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/SessionPreview"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/CreateAgent:
    post:
      operationId: CreateAgent
      summary: Make a session for an AI agent, with a bearer token for /agent/mcp
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/AgentTerms"}}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [token, credential]
                properties:
                  token: {type: string, description: It is shown only here.}
                  credential: {$ref: "#/components/schemas/Credential"}
                  approval: {$ref: "#/components/schemas/Approval"}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/PreviewAgent:
    post:
      operationId: PreviewAgent
      summary: Put an agent's terms into plain words
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/AgentTerms"}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/SessionPreview"}}}}
        default: {$ref: "#/components/responses/Error"}
  /agent/mcp:
    post:
      operationId: AgentMcp
      summary: A message of the Model Context Protocol, from an agent
      description: The method tools/list gives each tool's schemas. A 401 has the header WWW-Authenticate.
      security: [{agentToken: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [jsonrpc, method]
              properties:
                jsonrpc: {type: string, enum: ["2.0"]}
                id: {type: [string, integer]}
                method: {type: string, examples: [initialize, tools/list, tools/call]}
                params: {type: object}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [jsonrpc]
                properties:
                  jsonrpc: {type: string, enum: ["2.0"]}
                  id: {}
                  result: {type: object}
                  error: {type: object, required: [code, message], properties: {code: {type: integer}, message: {type: string}, data: {}}}
        "202": {description: A notification was accepted.}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/GetSession:
    post:
      operationId: GetSession
      summary: The calling session's own terms
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/SessionGrant"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/PreviewTypedData:
    post:
      operationId: PreviewTypedData
      summary: What a signature of typed data would cover
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network, typedData]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                typedData: {$ref: "#/components/schemas/TypedDataOrJson"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/TypedDataPreview"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/PreviewTransaction:
    post:
      operationId: PreviewTransaction
      summary: What an open quote would take out of its wallet and bring in
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [txnId]
              properties:
                txnId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/TransactionPreview"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/ListTransactions:
    post:
      operationId: ListTransactions
      summary: List the transactions that Execute has accepted, newest first
      description: >-
        With neither filter nor page it answers the latest 25, and no page. A filtered page may be short or empty, and
        only a page without a cursor is the last.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                filter: {$ref: "#/components/schemas/TransactionFilter"}
                page: {$ref: "#/components/schemas/Page"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Transactions"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/ListActivity:
    post:
      operationId: ListActivity
      summary: List what a wallet sent and received, newest first
      description: >-
        With no network, it reads all those of the wallet's type. A page may be short or empty, and only a page without
        a nextCursor is the last.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                cursor: {type: string, description: The nextCursor of the page before.}
                limit: {type: integer, format: int32, minimum: 0, default: 50, description: It is cut to 100.}
                includeSpam: {type: boolean, default: false}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Activity"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/CancelQuotes:
    post:
      operationId: CancelQuotes
      summary: End the caller's quotes and held transactions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [walletId, network]
              properties:
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Cancelled"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/cosigner/signSession:
    post:
      operationId: SignSession
      summary: Co-sign a transaction of an Argent session
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [session, transaction]
              properties:
                session: {$ref: "#/components/schemas/SessionToken"}
                transaction: {type: object, description: "A version 3 INVOKE as in Starknet's JSON-RPC, with chain_id and no signature."}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Cosigned"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/cosigner/signSessionEFO:
    post:
      operationId: SignSessionEFO
      summary: Co-sign an outside execution of an Argent session
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [session, message]
              properties:
                session: {$ref: "#/components/schemas/SessionToken"}
                message:
                  type: object
                  required: [accountAddress, message]
                  properties: {accountAddress: {$ref: "#/components/schemas/Felt"}, message: {$ref: "#/components/schemas/TypedData"}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Cosigned"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/wallet/config:
    post:
      operationId: WalletPageConfig
      summary: What the wallet page and the browser SDK know of a project
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                projectId: {type: string}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/PageConfig"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/wallet/provider:
    post:
      operationId: WalletPageProvider
      summary: Where one of a project's OIDC providers signs users in
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [issuer, clientId]
              properties:
                issuer: {type: string}
                clientId: {type: string}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/ProviderUrl"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/WalletPublic/IsValidMessageSignature:
    post:
      operationId: IsValidMessageSignature
      summary: Check any account's signature of text or bytes
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [message, signature]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                walletAddress: {$ref: "#/components/schemas/Address"}
                walletId: {$ref: "#/components/schemas/Id"}
                message: {$ref: "#/components/schemas/Message"}
                encoding: {$ref: "#/components/schemas/Encoding"}
                signature: {$ref: "#/components/schemas/Hex"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Validity"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/WalletPublic/IsValidTypedDataSignature:
    post:
      operationId: IsValidTypedDataSignature
      summary: Check any account's signature of typed data
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [typedData, signature]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                walletAddress: {$ref: "#/components/schemas/AnyAddress"}
                walletId: {$ref: "#/components/schemas/Id"}
                typedData: {$ref: "#/components/schemas/TypedDataOrJson"}
                signature: {$ref: "#/components/schemas/AnySignature"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Validity"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/WalletPublic/ReadChain:
    post:
      operationId: ReadChain
      summary: Read an Ethereum network through the server's node
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [network, method]
              properties:
                network: {$ref: "#/components/schemas/Network"}
                method: {type: string, examples: [eth_blockNumber]}
                params: {description: An array of the method's parameters. Anything else gives the error -32602.}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/ChainReply"}}}
        default: {$ref: "#/components/responses/Error"}
  /rpc/WalletPublic/GetCallsStatus:
    post:
      operationId: GetCallsStatus
      summary: Follow a user's transaction by its id alone
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [txnId]
              properties:
                txnId: {$ref: "#/components/schemas/Id"}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/CallsStatus"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/starknet/hash:
    post:
      operationId: StarknetHash
      summary: Hash typed data, step by step
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [account, typedData]
              properties:
                account: {$ref: "#/components/schemas/Felt"}
                typedData: {type: object, description: A SNIP-12 document.}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Hashes"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/starknet/challenge:
    post:
      operationId: StarknetChallenge
      summary: Issue typed data for a wallet to sign
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [template, account]
              properties:
                template: {type: string}
                account: {$ref: "#/components/schemas/Felt"}
                message: {type: object}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/StarknetChallenge"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/starknet/verify:
    post:
      operationId: StarknetVerify
      summary: Check a wallet's signature, once
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [template, account, typedData, signature]
              properties:
                template: {type: string}
                account: {$ref: "#/components/schemas/Felt"}
                typedData: {type: object, description: A SNIP-12 document.}
                signature: {type: array, maxItems: 2048, items: {$ref: "#/components/schemas/Felt"}}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Verified"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/starknet/login:
    post:
      operationId: StarknetLogin
      summary: Trade a wallet's signature for a JWT
      security: [{accessKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [template, account, typedData, signature]
              properties:
                template: {type: string}
                account: {$ref: "#/components/schemas/Felt"}
                typedData: {type: object, description: A SNIP-12 document.}
                signature: {type: array, maxItems: 2048, items: {$ref: "#/components/schemas/Felt"}}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/LoggedIn"}}}
        default: {$ref: "#/components/responses/Error"}
  /v1/system/config:
    get:
      operationId: ParadexConfig
      summary: What Paradex's clients derive an account from
      description: Exists only when paradex is configured.
      security: []
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ParadexConfig"}}}
        default: {$ref: "#/components/responses/ParadexError"}
  /v1/onboarding:
    post:
      operationId: ParadexOnboard
      summary: Record a Paradex account's key
      description: Exists only when paradex is configured.
      security: []
      parameters:
        - {$ref: "#/components/parameters/ParadexAccount"}
        - {$ref: "#/components/parameters/ParadexSignature"}
        - {name: PARADEX-ETHEREUM-ACCOUNT, in: header, schema: {type: string}, description: Checked for form only.}
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [public_key], properties: {public_key: {$ref: "#/components/schemas/Felt"}}}}
      responses:
        "200":
          description: OK
          headers: {Keystead-Ignored-Fields: {$ref: "#/components/headers/IgnoredFields"}}
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/ParadexError"}
  /v1/auth:
    post:
      operationId: ParadexAuth
      summary: Trade a signed time window for a JWT
      description: Exists only when paradex is configured.
      security: []
      parameters:
        - {$ref: "#/components/parameters/ParadexAccount"}
        - {$ref: "#/components/parameters/ParadexSignature"}
        - {$ref: "#/components/parameters/ParadexTimestamp"}
        - {$ref: "#/components/parameters/ParadexExpiration"}
        - {$ref: "#/components/parameters/ParadexIsolatedMarkets"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ParadexToken"}}}
        default: {$ref: "#/components/responses/ParadexError"}
  /v1/auth/{key}:
    post:
      operationId: ParadexAuthByKey
      summary: The same, naming the account's public key
      description: Exists only when paradex is configured.
      security: []
      parameters:
        - {name: key, in: path, required: true, schema: {$ref: "#/components/schemas/Felt"}}
        - {$ref: "#/components/parameters/ParadexAccount"}
        - {$ref: "#/components/parameters/ParadexSignature"}
        - {$ref: "#/components/parameters/ParadexTimestamp"}
        - {$ref: "#/components/parameters/ParadexExpiration"}
        - {$ref: "#/components/parameters/ParadexIsolatedMarkets"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ParadexToken"}}}
        default: {$ref: "#/components/responses/ParadexError"}
  /console/api/session:
    post:
      operationId: ConsoleSession
      summary: What the console knows of a project, and who is signed in
      security: [{consoleProject: []}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ConsoleView"}}}}
        default: {$ref: "#/components/responses/Error"}
  /console/api/start:
    post:
      operationId: StartStaffSignIn
      summary: Begin a sign-in of staff, or a new passkey
      security: [{consoleProject: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [method]
              properties:
                method: {type: string, enum: [oidc, passkey]}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/StaffAttempt"}}}}
        default: {$ref: "#/components/responses/Error"}
  /console/api/sign-in:
    post:
      operationId: FinishStaffSignIn
      summary: Sign in with a provider's code or a passkey's answer
      description: It takes one of code and credential, and sets the session's cookie.
      security: [{consoleProject: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [attempt]
              properties:
                attempt: {type: string}
                code: {type: string, maxLength: 4096}
                credential: {type: object, description: "What `PublicKeyCredential.toJSON()` gives."}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/StaffSignedIn"}}}}
        default: {$ref: "#/components/responses/Error"}
  /console/api/new-passkey:
    post:
      operationId: DescribeStaffPasskey
      summary: Give the text by which the settings can name a new passkey
      description: Nothing is stored.
      security: [{consoleProject: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [attempt, credential]
              properties:
                attempt: {type: string}
                credential: {type: object, description: "What `PublicKeyCredential.toJSON()` gives."}
      responses:
        "200": {description: OK, content: {application/json: {schema: {type: object, required: [passkey], properties: {passkey: {type: string}}}}}}
        default: {$ref: "#/components/responses/Error"}
  /console/api/sign-out:
    post:
      operationId: StaffSignOut
      summary: End all sessions of the member who is signed in
      security: [{consoleProject: []}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/StaffSignedIn"}}}}
        default: {$ref: "#/components/responses/Error"}
  /oidc/callback:
    get:
      operationId: RelayQuery
      summary: Pass a provider's answer on to the listed URI that state names
      security: []
      parameters:
        - {name: state, in: query, required: true, schema: {type: string}}
        - {name: code, in: query, schema: {type: string}}
      responses:
        "302": {description: To the app.}
        default: {$ref: "#/components/responses/Error"}
    post:
      operationId: RelayForm
      summary: The same, for a provider that answers with a form post
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [state]
              properties:
                state: {type: string}
                code: {type: string}
      responses:
        "303": {description: To the app.}
        default: {$ref: "#/components/responses/Error"}
  /.well-known/oauth-protected-resource/agent/mcp:
    get:
      operationId: GetResourceMetadata
      summary: The authorization server of the agents' MCP endpoint (RFC 9728)
      security: []
      parameters:
        - {name: project, in: query, schema: {type: string}, description: By default the first project that has connectors on.}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [resource, authorization_servers]
                properties:
                  resource: {type: string}
                  resource_name: {type: string}
                  authorization_servers: {type: array, items: {type: string}}
                  bearer_methods_supported: {type: array, items: {type: string}}
        default: {$ref: "#/components/responses/Error"}
  /.well-known/oauth-authorization-server:
    get:
      operationId: GetAuthorizationServerMetadata
      summary: The OAuth endpoints, and what they support (RFC 8414)
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [issuer, authorization_endpoint, token_endpoint, response_types_supported, code_challenge_methods_supported]
                properties:
                  issuer: {type: string}
                  authorization_endpoint: {type: string}
                  token_endpoint: {type: string}
                  registration_endpoint: {type: string}
                  revocation_endpoint: {type: string}
                  response_types_supported: {type: array, items: {type: string}}
                  response_modes_supported: {type: array, items: {type: string}}
                  grant_types_supported: {type: array, items: {type: string}}
                  code_challenge_methods_supported: {type: array, items: {type: string}}
                  token_endpoint_auth_methods_supported: {type: array, items: {type: string}}
                  revocation_endpoint_auth_methods_supported: {type: array, items: {type: string}}
                  authorization_response_iss_parameter_supported: {type: boolean}
        default: {$ref: "#/components/responses/Error"}
  /agent/oauth/register:
    post:
      operationId: RegisterClient
      summary: Register a public OAuth client (RFC 7591)
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [redirect_uris]
              properties:
                redirect_uris: {type: array, minItems: 1, maxItems: 10, items: {type: string, maxLength: 512}}
                client_name: {type: string, description: Cut to 60 characters.}
                grant_types: {type: array, items: {type: string}}
                response_types: {type: array, items: {type: string}}
      responses:
        "201":
          description: Registered
          content:
            application/json:
              schema:
                type: object
                required: [client_id, redirect_uris, token_endpoint_auth_method]
                properties:
                  client_id: {type: string}
                  client_name: {type: string}
                  redirect_uris: {type: array, items: {type: string}}
                  grant_types: {type: array, items: {type: string}}
                  response_types: {type: array, items: {type: string}}
                  token_endpoint_auth_method: {type: string, enum: [none]}
        default: {$ref: "#/components/responses/OAuthError"}
  /agent/oauth/authorize:
    get:
      operationId: Authorize
      summary: Send the user to the wallet page's consent screen
      security: []
      parameters:
        - {name: response_type, in: query, required: true, schema: {type: string, enum: [code]}}
        - {name: client_id, in: query, required: true, schema: {type: string}}
        - {name: redirect_uri, in: query, schema: {type: string}, description: Needed if the client has several.}
        - {name: code_challenge, in: query, required: true, schema: {type: string}}
        - {name: code_challenge_method, in: query, required: true, schema: {type: string, enum: [S256]}}
        - {name: resource, in: query, schema: {type: string}, description: The MCP endpoint's URL.}
        - {name: state, in: query, schema: {type: string}}
      responses:
        "302": {description: "To the wallet page. A browser goes there with an invalid request too, and is shown what is wrong."}
        default: {$ref: "#/components/responses/OAuthError"}
  /agent/oauth/request:
    post:
      operationId: DescribeAuthorizationRequest
      summary: What the consent screen shows of an authorization request
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [request]
              properties:
                request: {type: string, description: The authorization request's query string.}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [clientName, destination, refusalUrl]
                properties:
                  clientName: {type: string, description: Nobody has checked it.}
                  destination:
                    type: object
                    required: [kind, name]
                    properties:
                      kind: {type: string, enum: [website, loopback, app]}
                      name: {type: string, description: "A host, or a URI scheme with its colon."}
                  refusalUrl: {type: string}
        default: {$ref: "#/components/responses/Error"}
  /rpc/Wallet/AuthorizeAgent:
    post:
      operationId: AuthorizeAgent
      summary: Agree to an authorization request, which makes an agent and its code
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [request, walletId, network, expiresAt, spendLimits]
              properties:
                request: {type: string, description: The authorization request's query string.}
                walletId: {$ref: "#/components/schemas/Id"}
                network: {$ref: "#/components/schemas/Network"}
                expiresAt: {type: string, format: date-time}
                spendLimits: {$ref: "#/components/schemas/SessionTerms/properties/spendLimits"}
                recipients: {$ref: "#/components/schemas/SessionTerms/properties/recipients"}
                allowedMethods: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/AllowedMethod"}}
                askGuardians: {type: boolean, default: true}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [redirectUrl]
                properties:
                  redirectUrl: {type: string, description: "The client's redirect URI, with code, state and iss."}
        default: {$ref: "#/components/responses/Error"}
  /agent/oauth/token:
    post:
      operationId: GetTokens
      summary: Exchange a code or a refresh token
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [grant_type, client_id]
              properties:
                grant_type: {type: string, enum: [authorization_code, refresh_token]}
                client_id: {type: string}
                code: {type: string}
                code_verifier: {type: string}
                redirect_uri: {type: string}
                refresh_token: {type: string}
                resource: {type: string}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [access_token, token_type, expires_in, refresh_token]
                properties:
                  access_token: {type: string}
                  token_type: {type: string, enum: [Bearer]}
                  expires_in: {type: integer}
                  refresh_token: {type: string}
        default: {$ref: "#/components/responses/OAuthError"}
  /agent/oauth/revoke:
    post:
      operationId: RevokeToken
      summary: End the agent of an access or a refresh token (RFC 7009)
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [token, client_id]
              properties:
                token: {type: string}
                client_id: {type: string}
      responses:
        "200": {description: "The agent has ended, or the token is unknown."}
        default: {$ref: "#/components/responses/OAuthError"}
  /.well-known/jwks.json:
    get:
      operationId: GetKeySet
      summary: The public keys of ID tokens
      security: []
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/KeySet"}}}
        default: {$ref: "#/components/responses/Error"}
  /.well-known/openid-configuration:
    get:
      operationId: GetDiscovery
      summary: The issuer of ID tokens, and where its keys are
      security: []
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Discovery"}}}
        default: {$ref: "#/components/responses/Error"}
components:
  securitySchemes:
    accessKey: {type: apiKey, in: header, name: X-Access-Key}
    agentToken: {type: http, scheme: bearer, description: "An agent's token, from CreateAgent, the server API or OAuth."}
    consoleProject: {type: apiKey, in: header, name: X-Console-Project, description: The id of a project that has staff.}
    requestSignature:
      type: apiKey
      in: header
      name: OMS-Wallet-Signature
      description: alg="ALG", scope="PROJECT_ID", cred="CREDENTIAL_ID", nonce=DIGITS, sig="0x..."
  parameters:
    ParadexAccount: {name: PARADEX-STARKNET-ACCOUNT, in: header, required: true, schema: {type: string}, description: In hex.}
    ParadexSignature: {name: PARADEX-STARKNET-SIGNATURE, in: header, required: true, schema: {type: string}, description: '["r","s"]'}
    ParadexTimestamp: {name: PARADEX-TIMESTAMP, in: header, required: true, schema: {type: string}, description: Unix seconds.}
    ParadexExpiration: {name: PARADEX-SIGNATURE-EXPIRATION, in: header, schema: {type: string}, description: Unix seconds.}
    ParadexIsolatedMarkets: {name: PARADEX-AUTHORIZE-ISOLATED-MARKETS, in: header, schema: {type: string}, description: Repeated in the token.}
  headers:
    IgnoredFields:
      description: >-
        The paths of the request's fields that the method does not know, separated by commas. It is absent if there are
        none, and lists at most 20. A project with strictRequests refuses such a request with a 400 instead.
      schema: {type: string, examples: ["calls, feeOption.max"]}
  responses:
    OAuthError:
      description: The body of RFC 6749, or Keystead's for a request that is refused before it reaches the route.
      content:
        application/json:
          schema:
            anyOf:
              - {type: object, required: [error, error_description], properties: {error: {type: string}, error_description: {type: string}}}
              - {$ref: "#/components/schemas/Error"}
    ParadexError:
      description: Paradex's own body, or Keystead's for a request that is refused before it reaches the route.
      content: {application/json: {schema: {anyOf: [{$ref: "#/components/schemas/ParadexError"}, {$ref: "#/components/schemas/Error"}]}}}
    Error:
      description: Any failure. A 429 also has Retry-After, and any route may answer 503 when the service is overloaded.
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
  schemas:
    Id: {type: string, format: uuid}
    Network: {type: string, description: A chain id or a network's name., examples: ["11155111"]}
    Address: {type: string, pattern: "^0x[0-9a-fA-F]{40}$"}
    AnyAddress: {type: string, pattern: "^0x[0-9a-fA-F]{1,64}$", description: An address of the network's family.}
    AnySignature:
      oneOf: [{$ref: "#/components/schemas/Hex"}, {type: array, items: {$ref: "#/components/schemas/Felt"}}]
    Hex: {type: string, pattern: "^0x([0-9a-fA-F]{2})*$"}
    Hash: {type: string, pattern: "^0x[0-9a-f]{1,64}$"}
    Amount: {type: string, description: "Base units, in decimal or hex.", examples: ["1000"]}
    Felt: {type: string, description: "A Starknet field element, in hex. A signature's may be decimal."}
    Message: {type: string, maxLength: 131074, description: "Up to 65,536 characters of text, or as many bytes in hex."}
    Encoding: {type: string, enum: [utf-8, hex], default: utf-8, description: "With utf-8 the message is text, even if it looks like hex."}
    GasLimit: {type: string, description: "The least gas that the calls get, from 1 to 16777216, in decimal or hex.", examples: ["300000"]}
    IdempotencyKey:
      type: string
      minLength: 1
      maxLength: 255
      description: >-
        The same key and request give the same transaction, unless that expired or failed unsigned. The same key with
        another request answers 409. Each user and each session has its own keys.
    Page:
      type: object
      properties:
        limit: {type: integer, minimum: 0, default: 50, description: Cut to 100.}
        cursor: {type: string, description: "Absent from the last page."}
    OidcMetadata:
      type: object
      properties:
        iss: {type: string}
        aud: {type: string}
        redirect_uri: {type: string}
    Challenge:
      type: object
      required: [verifier, challenge]
      properties:
        verifier: {$ref: "#/components/schemas/Id"}
        challenge: {type: string}
        loginHint: {type: string}
        nonce: {type: string, description: "For OIDC, the nonce to send to the provider, and for the app's JWT, its optional claim. It binds the token to this sign-in."}
    Identity:
      type: object
      required: [type, sub]
      properties:
        type: {type: string, enum: [email, oidc, jwt]}
        iss: {type: string}
        sub: {type: string}
    SignedIn:
      type: object
      required: [identity, wallets, emailVerified, credential]
      properties:
        identity: {$ref: "#/components/schemas/Identity"}
        wallets: {type: array, items: {$ref: "#/components/schemas/Wallet"}}
        page: {$ref: "#/components/schemas/Page"}
        email: {type: string}
        emailVerified: {type: boolean}
        credential: {$ref: "#/components/schemas/Credential"}
    Wallet:
      type: object
      required: [id, type, address]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        type: {type: string}
        address: {type: string}
        reference: {type: string}
        neverDelegate: {type: boolean, description: Absent unless true.}
        importedAt: {type: string, format: date-time, description: "Absent unless its key was made elsewhere, and so may be known there."}
    OneWallet:
      type: object
      required: [wallet]
      properties:
        wallet: {$ref: "#/components/schemas/Wallet"}
    Wallets:
      type: object
      required: [wallets, page]
      properties:
        wallets: {type: array, items: {$ref: "#/components/schemas/Wallet"}}
        page: {$ref: "#/components/schemas/Page"}
    Credential:
      type: object
      required: [credentialId, expiresAt, isCaller]
      properties:
        credentialId: {type: string}
        expiresAt: {type: string, format: date-time}
        isCaller: {type: boolean}
        scope: {$ref: "#/components/schemas/SessionScope"}
        device:
          type: object
          description: Only in ListAccess, for a signed-in device.
          required: [signedInAt, lastUsedAt]
          properties:
            name: {type: string, description: "The browser and system that it named when it signed in.", example: Firefox on Android}
            signedInAt: {type: string, format: date-time}
            lastUsedAt: {type: string, format: date-time}
    Credentials:
      type: object
      required: [credentials, page]
      properties:
        credentials: {type: array, items: {$ref: "#/components/schemas/Credential"}}
        page: {$ref: "#/components/schemas/Page"}
    Revoked:
      type: object
      required: [ok]
      properties:
        ok: {type: boolean}
    IdToken:
      type: object
      required: [idToken]
      properties:
        idToken: {type: string}
    TypedData:
      type: object
      required: [types, primaryType]
      properties:
        domain: {type: object}
        types: {type: object}
        primaryType: {type: string}
        message: {type: object}
    TypedDataOrJson:
      description: The document, or a string that holds its JSON. EIP-712 may leave out a primaryType that its types imply.
      oneOf:
        - type: object
          required: [types]
          properties:
            domain: {type: object}
            types: {type: object}
            primaryType: {type: string}
            message: {type: object}
        - type: string
    SessionTerms:
      type: object
      required: [walletId, network, credentialId, expiresAt, allowedMethods]
      properties:
        walletId: {$ref: "#/components/schemas/Id"}
        network: {$ref: "#/components/schemas/Network"}
        credentialId: {type: string}
        expiresAt: {type: string, format: date-time}
        allowedMethods:
          type: array
          minItems: 1
          maxItems: 100
          items: {$ref: "#/components/schemas/AllowedMethod"}
        spendLimits:
          type: array
          maxItems: 20
          items:
            type: object
            required: [token, amount]
            properties:
              token: {type: string, description: "A contract, a configured symbol, or native."}
              amount: {$ref: "#/components/schemas/Amount"}
              period: {$ref: "#/components/schemas/Period"}
        recipients:
          type: array
          description: The only addresses that the session may pay, approve or otherwise call.
          minItems: 1
          maxItems: 100
          items: {$ref: "#/components/schemas/AnyAddress"}
        app: {$ref: "#/components/schemas/App"}
        askGuardians: {type: boolean, default: true}
    AgentTerms:
      type: object
      description: A field that is not listed here is refused.
      required: [walletId, network, name, expiresAt, spendLimits]
      properties:
        walletId: {$ref: "#/components/schemas/Id"}
        network: {$ref: "#/components/schemas/Network"}
        name: {type: string, minLength: 1, maxLength: 60}
        origin: {type: string, maxLength: 300, description: "Where the agent runs, shown beside its name."}
        expiresAt: {type: string, format: date-time}
        spendLimits:
          type: array
          description: The agent may transfer each of these tokens, and can move no other.
          maxItems: 20
          items:
            type: object
            required: [token, amount]
            properties:
              token: {type: string, description: "A contract, a configured symbol, or native."}
              amount: {$ref: "#/components/schemas/Amount"}
              period: {$ref: "#/components/schemas/Period"}
        recipients:
          type: array
          description: The only addresses that the agent may pay or call.
          minItems: 1
          maxItems: 100
          items: {$ref: "#/components/schemas/AnyAddress"}
        allowedMethods: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/AllowedMethod"}}
        askGuardians: {type: boolean, default: true}
    SessionGrant:
      type: object
      required: [credential]
      properties:
        credential: {$ref: "#/components/schemas/Credential"}
        approval: {$ref: "#/components/schemas/Approval"}
    SessionToken:
      type: object
      required: [sessionHash, sessionSignature]
      properties:
        sessionHash: {$ref: "#/components/schemas/Felt"}
        cacheAuthorisation: {type: boolean}
        sessionSignature: {type: object, required: [signer], properties: {signer: {$ref: "#/components/schemas/StarkSignature"}}}
    Signed:
      type: object
      required: [signature]
      properties:
        signature: {$ref: "#/components/schemas/AnySignature"}
    Validity:
      type: object
      required: [isValid]
      properties:
        isValid: {type: boolean}
    Argument:
      type: object
      required: [type, value]
      properties:
        type: {type: string}
        value: {}
    Quote:
      type: object
      required: [txnId, status, feeOptions, sponsored, expiresAt]
      properties:
        txnId: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [quoted, pending, executed, failed, cancelled, expired], description: Always quoted without an idempotencyKey.}
        feeOptions: {type: array, items: {$ref: "#/components/schemas/FeeOption"}}
        sponsored: {type: boolean}
        expiresAt: {type: string, format: date-time}
    FeeOption:
      type: object
      required: [token, value, displayValue]
      properties:
        token: {$ref: "#/components/schemas/FeeToken"}
        value: {$ref: "#/components/schemas/Amount"}
        displayValue: {type: string}
    FeeToken:
      type: object
      required: [network, name, symbol, type, decimals, logoURL]
      properties:
        network: {type: string}
        name: {type: string}
        symbol: {type: string}
        type: {type: string, enum: [native, erc20]}
        decimals: {type: integer}
        logoURL: {type: string}
        contractAddress: {$ref: "#/components/schemas/AnyAddress"}
    Status:
      type: object
      required: [status, state]
      properties:
        status: {type: string, enum: [quoted, pending, executed, cancelled]}
        state: {$ref: "#/components/schemas/TransactionState"}
        txnHash: {$ref: "#/components/schemas/Hash"}
        blockNumber: {type: integer, format: int64}
        final: {type: boolean, description: No reorg can undo it.}
        sender: {$ref: "#/components/schemas/AnyAddress"}
        nonce: {type: integer, format: int64, description: The sender's.}
        hashes: {type: array, items: {$ref: "#/components/schemas/Hash"}, description: "Every signed attempt, oldest first."}
        fee: {$ref: "#/components/schemas/Fee"}
        waitingFor: {type: string, description: A sentence for people to read.}
        cancelRequested: {type: boolean}
        contractAddress: {$ref: "#/components/schemas/Address"}
    Fee:
      type: object
      description: What the sender pays the network, in the native token.
      properties:
        max: {$ref: "#/components/schemas/Amount"}
        paid: {$ref: "#/components/schemas/Amount"}
    Approval:
      type: object
      required: [id, walletId, kind, state, summary, approvalsNeeded]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        walletId: {$ref: "#/components/schemas/Id"}
        kind: {type: string, enum: [transaction, typed-data, message, export, contact, trustlist, guardians, unlock, session, allowance, passkey, passkey-removal, identity, identity-removal]}
        state: {type: string, enum: [pending, granted, used, rejected, expired, cancelled]}
        summary: {type: string}
        approvalsNeeded: {type: integer}
        effectiveAt: {type: string, format: date-time}
        expiresAt: {type: string, format: date-time}
        guardians:
          type: array
          description: Who was asked. Only from GetApproval, CancelApproval and in a Protection.
          items:
            type: object
            required: [email, own, mailed]
            properties:
              email: {type: string}
              own: {type: boolean, description: "Whether it is the user's own address."}
              mailed: {type: boolean}
              needsPasskey: {type: boolean, description: "True if only the user's passkey can give this approval. With no verified email, `email` is then the word passkey."}
              answer: {type: string, enum: [approve, reject, lock]}
        cancelledBecause: {type: string, enum: [guardians-changed]}
    LinkedIdentity:
      type: object
      required: [id, type, sub, state, createdAt, approvals]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        type: {type: string, enum: [email, oidc, jwt]}
        iss: {type: string}
        sub: {type: string}
        email: {type: string}
        state: {type: string, enum: [active, pending, removing, reserved]}
        createdAt: {type: string, format: date-time}
        lastUsedAt: {type: string, format: date-time}
        approvals: {type: array, items: {$ref: "#/components/schemas/Approval"}, description: Those that link or unlink it.}
    OneIdentity:
      type: object
      required: [identity]
      properties:
        identity: {$ref: "#/components/schemas/LinkedIdentity"}
    Identities:
      type: object
      required: [identities]
      properties:
        identities: {type: array, items: {$ref: "#/components/schemas/LinkedIdentity"}}
        guardianEmail: {type: string, description: The default guardian.}
    PasskeyCredential:
      type: [object, string]
      description: What `PublicKeyCredential.toJSON()` gives, or its JSON as a string. At most 8192 characters.
    Passkey:
      type: object
      required: [id, name, state, createdAt, approvals]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        state: {type: string, enum: [pending, active, removing]}
        createdAt: {type: string, format: date-time}
        lastUsedAt: {type: string, format: date-time}
        approvals: {type: array, items: {$ref: "#/components/schemas/Approval"}, description: Those that add or remove it.}
    OnePasskey:
      type: object
      required: [passkey]
      properties:
        passkey: {$ref: "#/components/schemas/Passkey"}
    Passkeys:
      type: object
      required: [passkeys, approvable]
      properties:
        passkeys: {type: array, items: {$ref: "#/components/schemas/Passkey"}}
        approvable: {type: array, items: {$ref: "#/components/schemas/Approval"}, description: The 50 newest requests that wait for a passkey.}
    PasskeyCreation:
      type: object
      required: [options]
      properties:
        options: {type: object, description: WebAuthn's `PublicKeyCredentialCreationOptionsJSON`.}
    PasskeyRequest:
      type: object
      required: [options, description]
      properties:
        options: {type: object, description: WebAuthn's `PublicKeyCredentialRequestOptionsJSON`.}
        description: {$ref: "#/components/schemas/ApprovalDescription"}
    ApprovalDescription:
      type: object
      properties:
        summary: {type: string}
        reason: {type: string}
        details: {type: array, items: {type: object, properties: {label: {type: string}, value: {type: string}, technical: {type: boolean}}}}
    Period: {type: string, description: "A rolling window from 1s to 366d, in s, m, h or d.", example: 1d}
    Allowances:
      type: object
      required: [allowances]
      properties:
        allowances: {type: array, items: {$ref: "#/components/schemas/Allowance"}}
        approval: {$ref: "#/components/schemas/Approval"}
    Allowance:
      type: object
      required: [token, decimals, amount, period, used, reserved, left]
      properties:
        token: {type: string, description: "native, or an address in lower case."}
        symbol: {type: string}
        decimals: {type: integer}
        amount: {$ref: "#/components/schemas/Amount"}
        period: {$ref: "#/components/schemas/Period"}
        used: {$ref: "#/components/schemas/Amount"}
        reserved: {$ref: "#/components/schemas/Amount"}
        left: {$ref: "#/components/schemas/Amount"}
        nextRelease:
          type: object
          description: The next part of used that stops counting.
          required: [at, amount]
          properties: {at: {type: string, format: date-time}, amount: {$ref: "#/components/schemas/Amount"}}
        projectDefault:
          type: object
          required: [amount, period]
          properties: {amount: {$ref: "#/components/schemas/Amount"}, period: {$ref: "#/components/schemas/Period"}}
    Asked:
      type: object
      required: [approval]
      properties:
        approval: {$ref: "#/components/schemas/Approval"}
    Protection:
      type: object
      required: [policy, locked, guardians, approvalsNeeded, contacts, lists, approvals]
      properties:
        policy: {type: string, enum: ["off", monitor, enforce]}
        locked: {type: boolean}
        lockedBy:
          type: array
          description: Present only while the wallet is locked. Guardians can lift only their own lock.
          items: {type: string, enum: [guardian, operator, support]}
        lockingGuardian: {type: string, description: "The email of the guardian who locked it."}
        guardians: {type: array, items: {type: string}}
        approvalsNeeded: {type: integer}
        contacts:
          type: array
          items: {type: object, properties: {address: {$ref: "#/components/schemas/AnyAddress"}, label: {type: string}}}
        lists:
          type: array
          items: {type: object, properties: {id: {type: integer}, name: {type: string}, enabled: {type: boolean}}}
        approvals: {type: array, items: {$ref: "#/components/schemas/Approval"}}
    ExportedKey:
      type: object
      required: [encapsulatedKey, ciphertext]
      properties:
        encapsulatedKey: {$ref: "#/components/schemas/Hex"}
        ciphertext: {$ref: "#/components/schemas/Hex"}
    AccountChange:
      type: object
      required: [id, kind, effectiveAt]
      properties:
        id: {type: string, format: uuid}
        kind: {type: string, enum: [email-change, erasure]}
        email: {type: string, description: The new address.}
        effectiveAt: {type: string, format: date-time}
    Question:
      type: object
      required: [app, wallet, description, state, approvalsNeeded, waits, deadline]
      properties:
        app: {type: string}
        wallet: {$ref: "#/components/schemas/AnyAddress"}
        owner: {type: string, enum: [project], description: "Only for a server wallet."}
        ownerEmail: {type: string, description: "The first verified email of the wallet's user, if there is one."}
        description: {$ref: "#/components/schemas/ApprovalDescription"}
        state: {type: string}
        approvalsNeeded: {type: integer}
        waits: {type: boolean, description: "Whether it takes effect at the deadline, instead of expiring."}
        needsPasskey: {type: boolean, description: "True if this link cannot approve, because its reader approves with a passkey."}
        deadline: {type: string, format: date-time}
    TransactionState: {type: string, enum: [quoted, expired, held, queued, sent, included, executed, failed]}
    Transactions:
      type: object
      required: [transactions]
      properties:
        transactions: {type: array, items: {$ref: "#/components/schemas/Transaction"}}
        page: {$ref: "#/components/schemas/Page"}
    Activity:
      type: object
      required: [items, complete, coverage]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/ActivityItem"}}
        nextCursor: {type: string, description: Absent on the last page.}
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
        time: {type: string, format: date-time}
        txnHash: {$ref: "#/components/schemas/Hash"}
        blockNumber: {type: integer, format: int64}
        blockTime: {type: string, format: date-time}
        transfers: {type: array, items: {$ref: "#/components/schemas/ActivityTransfer"}, description: Absent if it was mined and the index cannot say what it moved.}
        truncated: {type: boolean}
        spam: {type: boolean}
        sent: {$ref: "#/components/schemas/ActivitySent"}
    ActivityTransfer:
      type: object
      required: [direction, token, amount, spam]
      properties:
        direction: {type: string, enum: [in, out, self]}
        counterparty: {$ref: "#/components/schemas/AnyAddress"}
        token: {$ref: "#/components/schemas/ActivityToken"}
        tokenId: {type: string}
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
      required: [contractType, verified]
      properties:
        contractType: {type: string, enum: [NATIVE, ERC20, ERC721, ERC1155]}
        address: {$ref: "#/components/schemas/AnyAddress"}
        symbol: {type: string}
        decimals: {type: integer}
        verified: {type: boolean}
    ActivitySent:
      type: object
      required: [txnId, status, state, final, bySession, relayed, calls, requested, fee]
      properties:
        txnId: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [pending, executed, failed, cancelled]}
        state: {type: string, enum: [held, queued, sent, included, executed, failed]}
        final: {type: boolean}
        bySession: {type: boolean}
        relayed: {type: boolean}
        calls:
          type: array
          items:
            type: object
            properties:
              to: {$ref: "#/components/schemas/AnyAddress"}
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
        waitingFor: {type: string}
        contractAddress: {$ref: "#/components/schemas/AnyAddress"}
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
            blockNumber: {type: integer, format: int64}
            headBlockNumber: {type: integer, format: int64}
            backfilling: {type: boolean}
            historyFromBlock: {type: integer, format: int64}
            historyKeptSince: {type: string, format: date-time}
            nativeTransfers:
              type: object
              required: [source]
              properties:
                source: {type: string, enum: [logs, traces, transactions, "off"]}
                fromBlock: {type: integer, format: int64}
                internalFromBlock: {type: integer, format: int64}
    TransactionFilter:
      type: object
      properties:
        states: {type: array, items: {type: string, enum: [held, queued, sent, included, executed, failed]}}
        since: {type: string, format: date-time, description: Prepared at this time or later.}
        until: {type: string, format: date-time, description: Prepared before this time.}
        address: {$ref: "#/components/schemas/AnyAddress"}
        txnHash: {$ref: "#/components/schemas/Hash"}
        idempotencyKey: {type: string, minLength: 1, maxLength: 255}
        bySession: {type: boolean}
    Transaction:
      type: object
      required: [txnId, state, executedAt, bySession, calls]
      properties:
        txnId: {$ref: "#/components/schemas/Id"}
        state: {$ref: "#/components/schemas/TransactionState"}
        status: {type: string, enum: [pending, executed, failed, cancelled]}
        preparedAt: {type: string, format: date-time}
        executedAt: {type: string, format: date-time}
        bySession: {type: boolean}
        idempotencyKey: {type: string}
        calls:
          type: array
          items:
            oneOf:
              - $ref: "#/components/schemas/EthereumCall"
              - $ref: "#/components/schemas/Deployment"
              - $ref: "#/components/schemas/StarknetCall"
        txnHash: {$ref: "#/components/schemas/Hash"}
        blockNumber: {type: integer, format: int64}
        failure: {type: string}
        final: {type: boolean, description: No reorg can undo it.}
        sender: {$ref: "#/components/schemas/AnyAddress"}
        nonce: {type: integer, format: int64, description: The sender's.}
        hashes: {type: array, items: {$ref: "#/components/schemas/Hash"}, description: "Every signed attempt, oldest first."}
        fee: {$ref: "#/components/schemas/Fee"}
        waitingFor: {type: string, description: A sentence for people to read.}
        cancelRequested: {type: boolean}
        contractAddress: {$ref: "#/components/schemas/Address"}
    Deployment:
      type: object
      required: [value, initCode]
      properties:
        value: {$ref: "#/components/schemas/Amount"}
        initCode: {$ref: "#/components/schemas/Hex"}
    EthereumCall:
      type: object
      required: [to, value, data]
      properties:
        to: {$ref: "#/components/schemas/Address"}
        value: {$ref: "#/components/schemas/Amount"}
        data: {$ref: "#/components/schemas/Hex"}
    StarknetCall:
      type: object
      required: [contractAddress, entrypoint, calldata]
      properties:
        contractAddress: {$ref: "#/components/schemas/AnyAddress"}
        entrypoint: {type: string}
        calldata: {type: array, items: {$ref: "#/components/schemas/Felt"}}
    Cancelled:
      type: object
      required: [cancelled]
      properties:
        cancelled: {type: integer}
    SessionScope:
      type: object
      description: A session's terms. A signed-in device has none.
      required: [walletId, address, network, allowedMethods, spendLimits, approvedByGuardians, summary]
      properties:
        walletId: {$ref: "#/components/schemas/Id"}
        address: {$ref: "#/components/schemas/AnyAddress"}
        network: {$ref: "#/components/schemas/Network"}
        allowedMethods: {type: array, items: {$ref: "#/components/schemas/AllowedMethod"}}
        spendLimits: {type: array, items: {$ref: "#/components/schemas/Spending"}}
        recipients: {type: array, items: {$ref: "#/components/schemas/AnyAddress"}}
        app: {$ref: "#/components/schemas/App"}
        agent: {type: boolean, description: "Present, and true, for an AI agent's session."}
        approvedByGuardians: {type: boolean}
        summary: {$ref: "#/components/schemas/SessionSummary"}
    AllowedMethod:
      type: object
      required: [contract, selector]
      properties:
        contract: {$ref: "#/components/schemas/AnyAddress"}
        selector: {type: string}
    Spending:
      type: object
      required: [token, amount, spent]
      properties:
        token: {type: string}
        amount: {$ref: "#/components/schemas/Amount"}
        period: {$ref: "#/components/schemas/Period"}
        spent: {$ref: "#/components/schemas/Amount"}
    App:
      type: object
      required: [name]
      properties:
        name: {type: string, maxLength: 60}
        origin: {type: string}
    SessionPreview:
      type: object
      required: [summary, expiresAt]
      properties:
        summary: {$ref: "#/components/schemas/SessionSummary"}
        expiresAt: {type: string, format: date-time}
    SessionSummary:
      type: object
      required: [methods, limits]
      properties:
        methods: {type: array, items: {$ref: "#/components/schemas/SummaryLine"}}
        limits: {type: array, items: {$ref: "#/components/schemas/SummaryLine"}}
    SummaryLine:
      type: object
      required: [text, risky]
      properties:
        text: {type: string}
        address: {$ref: "#/components/schemas/AnyAddress"}
        risky: {type: boolean}
    TypedDataPreview:
      type: object
      required: [signed, domain, message]
      properties:
        signed: {$ref: "#/components/schemas/SignedValues"}
        domain: {type: array, items: {$ref: "#/components/schemas/SignedField"}}
        message: {type: array, items: {$ref: "#/components/schemas/SignedField"}}
        session: {$ref: "#/components/schemas/SessionPreview"}
    SignedField:
      type: object
      required: [name, kind]
      properties:
        name: {type: string, description: "In a list, its position from 1."}
        kind: {type: string, enum: [address, number, amount, time, bool, text, bytes, struct, list]}
        value: {type: string, description: "An amount is in base units, and a time in seconds."}
        fields: {type: array, items: {$ref: "#/components/schemas/SignedField"}}
        token: {$ref: "#/components/schemas/ShownToken"}
        meaning: {type: string, description: What a standard makes of a special value.}
    ShownToken:
      type: object
      description: The native token has no address. Unless a token is listed, its symbol and decimals are its own claims.
      required: [listed]
      properties:
        address: {$ref: "#/components/schemas/AnyAddress"}
        symbol: {type: string}
        decimals: {type: integer}
        listed: {type: boolean}
    TransactionPreview:
      type: object
      required: [simulated, changes, omitted, losses, approval]
      properties:
        simulated: {type: boolean, description: "If false, the changes are only what the calls themselves say."}
        changes: {type: array, items: {$ref: "#/components/schemas/WalletChange"}}
        omitted: {type: integer, description: How many more changes there are.}
        losses: {type: array, items: {$ref: "#/components/schemas/Loss"}}
        approval: {type: string, enum: [not-needed, within-allowance, needed, needed-for-fee]}
    WalletChange:
      type: object
      description: The value of a deployment has no party.
      required: [kind, token]
      properties:
        kind: {type: string, enum: [out, in, allow, allow-all, revoke]}
        token: {$ref: "#/components/schemas/ShownToken"}
        party: {$ref: "#/components/schemas/AnyAddress"}
        amount: {$ref: "#/components/schemas/Amount"}
        tokenId: {type: string}
    Loss:
      type: object
      required: [kind, token, party]
      properties:
        kind: {type: string, enum: [zero-address, token-contract]}
        token: {$ref: "#/components/schemas/ShownToken"}
        party: {$ref: "#/components/schemas/AnyAddress"}
    ChainReply:
      type: object
      description: Has either a result or an error.
      properties:
        result: {description: Any JSON value. It may be null.}
        error:
          type: object
          required: [code, message]
          properties:
            code: {type: integer}
            message: {type: string}
            data: {description: "A revert's bytes, or Keystead's reason with its details."}
    CallsStatus:
      type: object
      required: [network, state, status]
      properties:
        network: {$ref: "#/components/schemas/Network"}
        state: {$ref: "#/components/schemas/TransactionState"}
        status: {type: integer, enum: [100, 200, 400, 500], description: "EIP-5792: pending, succeeded, never included, reverted."}
        txnHash: {$ref: "#/components/schemas/Hash"}
        contractAddress: {$ref: "#/components/schemas/Address"}
        reason: {type: string}
        message: {type: string}
        receipts: {type: array, items: {$ref: "#/components/schemas/CallReceipt"}}
    CallReceipt:
      type: object
      description: As in EIP-5792. Its numbers are hex.
      required: [logs, status, blockHash, blockNumber, gasUsed, transactionHash]
      properties:
        logs:
          type: array
          items:
            type: object
            required: [address, topics, data]
            properties:
              address: {$ref: "#/components/schemas/Address"}
              topics: {type: array, items: {$ref: "#/components/schemas/Hex"}}
              data: {$ref: "#/components/schemas/Hex"}
        status: {type: string, enum: ["0x0", "0x1"]}
        blockHash: {$ref: "#/components/schemas/Hash"}
        blockNumber: {type: string}
        gasUsed: {type: string}
        transactionHash: {$ref: "#/components/schemas/Hash"}
    SignedValues:
      type: object
      required: [primaryType, domain, message]
      properties:
        primaryType: {type: string}
        domain: {type: [object, "null"], description: It may be null if the document's domain has no fields.}
        message: {type: object}
    StarkSignature:
      type: object
      required: [publicKey, r, s]
      properties:
        publicKey: {$ref: "#/components/schemas/Felt"}
        r: {$ref: "#/components/schemas/Felt"}
        s: {$ref: "#/components/schemas/Felt"}
    Cosigned:
      type: object
      required: [signature]
      properties:
        signature: {$ref: "#/components/schemas/StarkSignature"}
    PageConfig:
      type: object
      required: [projectId, name, accessKey, url, allowedOrigins, providers, networks]
      properties:
        projectId: {type: string}
        name: {type: string}
        logo: {type: string, description: "A data: URI."}
        color: {type: string, pattern: "^#[0-9a-f]{6}$"}
        accessKey: {type: string}
        url: {type: string}
        allowedOrigins: {type: array, items: {type: string}}
        providers: {type: array, items: {$ref: "#/components/schemas/PageProvider"}}
        networks: {type: array, items: {$ref: "#/components/schemas/PageNetwork"}}
    ConsoleView:
      type: object
      required: [projectId, name, passkeyUrl]
      properties:
        projectId: {type: string}
        name: {type: string}
        logo: {type: string, description: "A data: URI."}
        color: {type: string, pattern: "^#[0-9a-f]{6}$"}
        provider: {$ref: "#/components/schemas/PageProvider"}
        passkeyUrl: {type: string, description: The console on the origin where passkeys work.}
        staff:
          type: object
          description: Absent unless someone is signed in.
          required: [email, role, actions, colleagues, networks]
          properties:
            email: {type: string}
            role: {type: string, enum: [viewer, support, admin]}
            actions: {type: array, items: {type: string}, description: What the role may do.}
            colleagues:
              type: array
              items: {type: object, required: [id, email], properties: {id: {$ref: "#/components/schemas/Id"}, email: {type: string}}}
            networks: {type: array, items: {$ref: "#/components/schemas/PageNetwork"}}
    StaffAttempt:
      type: object
      required: [attempt, challenge]
      properties:
        attempt: {type: string, description: It lasts 10 minutes. Keep it in the browser's tab.}
        challenge: {type: string, description: "What a passkey signs, and the state that the provider returns."}
        url: {type: string, description: "For oidc, where to send the browser."}
    StaffSignedIn: {type: object, required: [signedIn], properties: {signedIn: {type: boolean}}}
    PageProvider:
      type: object
      required: [name, issuer, clientId]
      properties:
        name: {type: string}
        issuer: {type: string}
        clientId: {type: string}
    PageNetwork:
      type: object
      required: [id, name, family, symbol, hasNode, batches, tokens]
      properties:
        id: {type: string}
        name: {type: string}
        family: {type: string, enum: [ethereum, starknet]}
        symbol: {type: string}
        hasNode: {type: boolean}
        batches: {type: boolean, description: "Whether this is an EVM network with an account contract, which runs several calls as one."}
        explorerUrl: {type: string, description: "The block explorer, with no trailing slash."}
        tokens: {type: array, items: {$ref: "#/components/schemas/PageToken"}}
    PageToken:
      type: object
      required: [symbol, address, decimals]
      properties:
        symbol: {type: string}
        address: {$ref: "#/components/schemas/AnyAddress"}
        decimals: {type: integer}
    ProviderUrl:
      type: object
      required: [authorizationUrl]
      properties:
        authorizationUrl: {type: string}
    Hashes:
      type: object
      required: [hash, revision, encodeType, typeHash, domainHash, structHash]
      properties:
        hash: {$ref: "#/components/schemas/Felt"}
        revision: {type: integer, enum: [0, 1]}
        encodeType: {type: string}
        typeHash: {$ref: "#/components/schemas/Felt"}
        domainHash: {$ref: "#/components/schemas/Felt"}
        structHash: {$ref: "#/components/schemas/Felt"}
    StarknetChallenge:
      type: object
      required: [typedData, expiresAt]
      properties:
        typedData: {$ref: "#/components/schemas/TypedData"}
        expiresAt: {type: string, format: date-time}
    Verified:
      type: object
      required: [account, hash, message]
      properties:
        account: {$ref: "#/components/schemas/AnyAddress"}
        hash: {$ref: "#/components/schemas/Felt"}
        message: {type: object}
    LoggedIn:
      type: object
      required: [token, userId, account]
      properties:
        token: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        account: {$ref: "#/components/schemas/AnyAddress"}
    ParadexConfig:
      type: object
      description: Only the first four have a meaning. Clients insist on the rest, which are empty.
      required: [starknet_chain_id, l1_chain_id, paraclear_account_proxy_hash, paraclear_account_hash, starknet_gateway_url, starknet_fullnode_rpc_url, starknet_fullnode_rpc_base_url, block_explorer_url, paraclear_address, paraclear_decimals, oracle_address, l1_core_contract_address, l1_operator_address, liquidation_fee, bridged_tokens]
      properties:
        starknet_chain_id: {type: string}
        l1_chain_id: {type: string}
        paraclear_account_proxy_hash: {$ref: "#/components/schemas/Felt"}
        paraclear_account_hash: {$ref: "#/components/schemas/Felt"}
        starknet_gateway_url: {type: string}
        starknet_fullnode_rpc_url: {type: string}
        starknet_fullnode_rpc_base_url: {type: string}
        block_explorer_url: {type: string}
        paraclear_address: {$ref: "#/components/schemas/Felt"}
        paraclear_decimals: {type: integer}
        oracle_address: {$ref: "#/components/schemas/Felt"}
        l1_core_contract_address: {$ref: "#/components/schemas/Address"}
        l1_operator_address: {$ref: "#/components/schemas/Address"}
        liquidation_fee: {type: string}
        bridged_tokens: {type: array, items: {type: string}}
    ParadexToken:
      type: object
      required: [jwt_token]
      properties:
        jwt_token: {type: string}
    ParadexError:
      type: object
      required: [error, message, data]
      properties:
        error: {type: string}
        message: {type: string}
        data: {type: "null"}
    KeySet:
      type: object
      required: [keys]
      properties:
        keys: {type: array, items: {type: object}}
    Discovery:
      type: object
      required: [issuer, jwks_uri, response_types_supported, subject_types_supported, id_token_signing_alg_values_supported]
      properties:
        issuer: {type: string}
        jwks_uri: {type: string}
        response_types_supported: {type: array, items: {type: string}}
        subject_types_supported: {type: array, items: {type: string}}
        id_token_signing_alg_values_supported: {type: array, items: {type: string}}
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
