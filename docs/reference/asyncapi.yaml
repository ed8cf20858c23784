asyncapi: 3.0.0
info:
  title: Keystead events
  version: 0.2.0
  description: >-
    CloudEvents 1.0 in structured JSON. Delivery is at least once, and in order for each key: tell a repeat by its id.
    Later releases may add types and fields.
defaultContentType: application/cloudevents+json
servers:
  kafka:
    host: "{bootstrap}"
    protocol: kafka
    variables:
      bootstrap: {description: "The operator's brokers. The local stack gives its own as kafka in /dev/info."}
channels:
  users:
    address: keystead.users
    description: "The key is the user id, or the server key's id."
    messages:
      UserCreated: {$ref: "#/components/messages/UserCreated"}
      IdentityChanged: {$ref: "#/components/messages/IdentityChanged"}
      CredentialGranted: {$ref: "#/components/messages/CredentialGranted"}
      CredentialRevoked: {$ref: "#/components/messages/CredentialRevoked"}
      UserFrozen: {$ref: "#/components/messages/UserFrozen"}
      AccountChanged: {$ref: "#/components/messages/AccountChanged"}
      ServerKeyCreated: {$ref: "#/components/messages/ServerKeyCreated"}
      ServerKeyRotated: {$ref: "#/components/messages/ServerKeyRotated"}
      ServerKeyRevoked: {$ref: "#/components/messages/ServerKeyRevoked"}
  wallets:
    address: keystead.wallets
    description: "The key is the wallet id."
    messages:
      WalletCreated: {$ref: "#/components/messages/WalletCreated"}
      WalletDescribed: {$ref: "#/components/messages/WalletDescribed"}
      SessionChanged: {$ref: "#/components/messages/SessionChanged"}
      OwnerChanged: {$ref: "#/components/messages/OwnerChanged"}
      QuorumChanged: {$ref: "#/components/messages/QuorumChanged"}
      AllowanceChanged: {$ref: "#/components/messages/AllowanceChanged"}
  signatures:
    address: keystead.signatures
    description: "The key is the wallet id, or a relayer's."
    messages:
      KeyUsed: {$ref: "#/components/messages/KeyUsed"}
  approvals:
    address: keystead.approvals
    description: "The key is the wallet id."
    messages:
      ApprovalChanged: {$ref: "#/components/messages/ApprovalChanged"}
  transactions:
    address: keystead.transactions
    description: "The key is the wallet id."
    messages:
      TransactionChanged: {$ref: "#/components/messages/TransactionChanged"}
      PayoutRowChanged: {$ref: "#/components/messages/PayoutRowChanged"}
  balances:
    address: keystead.balances
    description: "The key is the account's address, or for a reorg the network."
    messages:
      BalanceChanged: {$ref: "#/components/messages/BalanceChanged"}
      NetworkReorganised: {$ref: "#/components/messages/NetworkReorganised"}
  deposits:
    address: keystead.deposits
    description: "The key is the wallet's address."
    messages:
      DepositChanged: {$ref: "#/components/messages/DepositChanged"}
  trustlists:
    address: keystead.trustlists
    description: "The key is PROJECT:NETWORK, or for a wallet's own rules the wallet id."
    messages:
      ListChanged: {$ref: "#/components/messages/ListChanged"}
      EntryChanged: {$ref: "#/components/messages/EntryChanged"}
      TimelockChanged: {$ref: "#/components/messages/TimelockChanged"}
      WalletRulesChanged: {$ref: "#/components/messages/WalletRulesChanged"}
operations:
  publishUsers: {action: send, channel: {$ref: "#/channels/users"}}
  publishWallets: {action: send, channel: {$ref: "#/channels/wallets"}}
  publishSignatures: {action: send, channel: {$ref: "#/channels/signatures"}}
  publishApprovals: {action: send, channel: {$ref: "#/channels/approvals"}}
  publishTransactions: {action: send, channel: {$ref: "#/channels/transactions"}}
  publishBalances: {action: send, channel: {$ref: "#/channels/balances"}}
  publishDeposits: {action: send, channel: {$ref: "#/channels/deposits"}}
  publishTrustlists: {action: send, channel: {$ref: "#/channels/trustlists"}}
components:
  messages:
    UserCreated:
      summary: "A first sign-in, or a user whom a server key created"
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/UserCreated"}
          type:
            enum:
              - io.keystead.user.created
    IdentityChanged:
      summary: A user gained or lost a way to sign in
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/IdentityChanged"}
          type:
            enum:
              - io.keystead.identity.linked
              - io.keystead.identity.unlinked
    CredentialGranted:
      summary: A device signed in, or a key got a session
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/CredentialGranted"}
          type:
            enum:
              - io.keystead.credential.granted
    CredentialRevoked:
      summary: A credential was ended before its time
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/CredentialRevoked"}
          type:
            enum:
              - io.keystead.credential.revoked
    UserFrozen:
      summary: Support froze or unfroze a user
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/UserFrozen"}
          type:
            enum:
              - io.keystead.user.frozen
              - io.keystead.user.unfrozen
    AccountChanged:
      summary: A change of email or an erasure was begun, refused or carried out
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/AccountChanged"}
          type:
            enum:
              - io.keystead.user.change.requested
              - io.keystead.user.change.refused
              - io.keystead.user.email.changed
              - io.keystead.user.erased
    ServerKeyCreated:
      summary: "A new server key"
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/ServerKeyCreated"}
          type:
            enum:
              - io.keystead.server-key.created
    ServerKeyRotated:
      summary: "A server key was replaced, and ends at expiresAt"
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/ServerKeyRotated"}
          type:
            enum:
              - io.keystead.server-key.rotated
    ServerKeyRevoked:
      summary: "A server key was ended before its time"
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/ServerKeyRevoked"}
          type:
            enum:
              - io.keystead.server-key.revoked
    WalletCreated:
      summary: A new wallet
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/WalletCreated"}
          type:
            enum:
              - io.keystead.wallet.created
    WalletDescribed:
      summary: An existing wallet got an external id, or every wallet is being announced
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/WalletDescribed"}
          type:
            enum:
              - io.keystead.wallet.described
    SessionChanged:
      summary: A session began, was approved by the guardians, or ended other than by expiry
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/SessionChanged"}
          type:
            enum:
              - io.keystead.session.granted
              - io.keystead.session.approved
              - io.keystead.session.ended
    OwnerChanged:
      summary: A server wallet got an owner or another one, or lost it
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/OwnerChanged"}
          type:
            enum:
              - io.keystead.wallet.owner.changed
    QuorumChanged:
      summary: A key quorum was changed. The key is the quorum's id
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/QuorumChanged"}
          type:
            enum:
              - io.keystead.key-quorum.changed
    AllowanceChanged:
      summary: An owner lowered an allowance, or a raise took effect
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/AllowanceChanged"}
          type:
            enum:
              - io.keystead.allowance.lowered
              - io.keystead.allowance.raised
    KeyUsed:
      summary: A key signed or was exported. A relayer's has no project, user or wallet
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/KeyUsed"}
          type:
            enum:
              - io.keystead.signature.created
              - io.keystead.key.exported
              - io.keystead.key.imported
    ApprovalChanged:
      summary: A request to the guardians changed state, still waits for its mail, or locked or unlocked the wallet
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/ApprovalChanged"}
          type:
            enum:
              - io.keystead.approval.pending
              - io.keystead.approval.granted
              - io.keystead.approval.used
              - io.keystead.approval.rejected
              - io.keystead.approval.expired
              - io.keystead.approval.cancelled
              - io.keystead.approval.unannounced
              - io.keystead.wallet.locked
              - io.keystead.wallet.unlocked
    TransactionChanged:
      summary: A transaction changed state
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/TransactionChanged"}
          type:
            enum:
              - io.keystead.transaction.quoted
              - io.keystead.transaction.expired
              - io.keystead.transaction.held
              - io.keystead.transaction.queued
              - io.keystead.transaction.sent
              - io.keystead.transaction.included
              - io.keystead.transaction.executed
              - io.keystead.transaction.failed
              - io.keystead.transaction.reorged
              - io.keystead.transaction.finalized
    PayoutRowChanged:
      summary: A row of a payout was held, was paid or failed, or lost that outcome in a reorg
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/PayoutRowChanged"}
          type:
            enum:
              - io.keystead.payout.row.held
              - io.keystead.payout.row.paid
              - io.keystead.payout.row.failed
              - io.keystead.payout.row.reorged
    BalanceChanged:
      summary: A token balance changed, or was read again after a reorg
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/BalanceChanged"}
          type:
            enum:
              - io.keystead.balance.changed
              - io.keystead.balance.reverted
    DepositChanged:
      summary: A deposit to one of Keystead's wallets was seen, confirmed, or taken back by a reorg
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/DepositChanged"}
          type:
            enum:
              - io.keystead.deposit.seen
              - io.keystead.deposit.confirmed
              - io.keystead.deposit.reverted
    NetworkReorganised:
      summary: Blocks were replaced
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/NetworkReorganised"}
          type:
            enum:
              - io.keystead.network.reorganised
    ListChanged:
      summary: A list was made, or its owner or contract changed
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/ListChanged"}
          type:
            enum:
              - io.keystead.trustlist.list.created
              - io.keystead.trustlist.owner.changed
              - io.keystead.trustlist.contract.added
              - io.keystead.trustlist.contract.removed
    EntryChanged:
      summary: A list's entry changed, or will at effectiveAt
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/EntryChanged"}
          type:
            enum:
              - io.keystead.trustlist.entry.added
              - io.keystead.trustlist.entry.removed
              - io.keystead.trustlist.entry.relabelled
              - io.keystead.trustlist.entry.updated
              - io.keystead.trustlist.update.requested
              - io.keystead.trustlist.update.cancelled
    TimelockChanged:
      summary: The timelock changed, or may from effectiveAt
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/TimelockChanged"}
          type:
            enum:
              - io.keystead.trustlist.timelock.requested
              - io.keystead.trustlist.timelock.changed
    WalletRulesChanged:
      summary: A wallet's contacts or lists changed
      headers: {$ref: "#/components/schemas/Headers"}
      payload:
        allOf: [{$ref: "#/components/schemas/CloudEvent"}]
        properties:
          data: {$ref: "#/components/schemas/WalletRulesChanged"}
          type:
            enum:
              - io.keystead.wallet.contact.added
              - io.keystead.wallet.contact.removed
              - io.keystead.wallet.list.enabled
              - io.keystead.wallet.list.disabled
  schemas:
    Id: {type: string, format: uuid}
    Network: {type: string, description: A chain id.}
    Address: {type: string, pattern: "^0x[0-9a-fA-F]{1,64}$"}
    Hash: {type: string, pattern: "^0x[0-9a-f]{1,64}$"}
    Amount: {type: string, pattern: "^[0-9]+$", description: "Base units, or a token's id."}
    TraceParent:
      type: string
      pattern: "^[0-9a-f]{2}-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}$"
      description: The W3C trace context of the request that caused the event.
    Headers:
      type: object
      required: [content-type]
      properties:
        content-type: {type: string, const: application/cloudevents+json}
        traceparent: {$ref: "#/components/schemas/TraceParent"}
    CloudEvent:
      type: object
      required: [specversion, id, source, type, subject, time, datacontenttype, data]
      properties:
        specversion: {type: string, const: "1.0"}
        id: {$ref: "#/components/schemas/Id"}
        source: {type: string, pattern: "^/keystead/[a-z]+-service$"}
        type: {type: string}
        subject: {type: string, description: The record's key.}
        time: {type: string, format: date-time}
        datacontenttype: {type: string, const: application/json}
        traceparent: {$ref: "#/components/schemas/TraceParent"}
        data: {type: object}
    UserCreated:
      type: object
      required: [projectId, userId, identityType]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        identityType: {type: string}
    IdentityChanged:
      type: object
      required: [projectId, userId, identityId, identityType]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        identityId: {$ref: "#/components/schemas/Id"}
        identityType: {type: string}
    CredentialGranted:
      type: object
      required: [projectId, userId, credentialId, scope, expiresAt]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        credentialId: {type: string}
        scope: {$ref: "#/components/schemas/Scope"}
        expiresAt: {type: string, format: date-time}
    CredentialRevoked:
      type: object
      required: [projectId, userId, credentialId, revokedBy]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        credentialId: {type: string}
        revokedBy: {type: string, description: "A credential's id, or guardian."}
    UserFrozen:
      type: object
      required: [projectId, userId, actor]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        actor: {type: string}
    AccountChanged:
      type: object
      required: [projectId, userId, changeId, kind, effectiveAt]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        changeId: {$ref: "#/components/schemas/Id"}
        kind: {type: string, enum: [email-change, erasure]}
        effectiveAt: {type: string, format: date-time}
    ServerKeyCreated:
      type: object
      required: [projectId, keyId, name, scopes, createdBy]
      properties:
        projectId: {type: string}
        keyId: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        scopes: {type: array, items: {type: string}}
        expiresAt: {type: string, format: date-time}
        createdBy: {type: string, description: "A server key's id, or operator."}
    ServerKeyRotated:
      type: object
      required: [projectId, keyId, replacedBy, expiresAt, rotatedBy]
      properties:
        projectId: {type: string}
        keyId: {$ref: "#/components/schemas/Id"}
        replacedBy: {$ref: "#/components/schemas/Id"}
        expiresAt: {type: string, format: date-time}
        rotatedBy: {type: string, description: "A server key's id, or operator."}
    ServerKeyRevoked:
      type: object
      required: [projectId, keyId, revokedBy]
      properties:
        projectId: {type: string}
        keyId: {$ref: "#/components/schemas/Id"}
        revokedBy: {type: string, description: "A server key's id, or operator."}
    WalletCreated:
      type: object
      required: [projectId, userId, walletId, type, address]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        walletId: {$ref: "#/components/schemas/Id"}
        type: {type: string, enum: [ethereum, starknet]}
        address: {$ref: "#/components/schemas/Address"}
        owner: {type: string, enum: [project]}
        externalId: {type: string}
        importedAt: {type: string, format: date-time, description: Absent unless its key was made elsewhere.}
    WalletDescribed:
      type: object
      required: [projectId, userId, walletId, type, address, createdAt]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        walletId: {$ref: "#/components/schemas/Id"}
        type: {type: string, enum: [ethereum, starknet]}
        address: {$ref: "#/components/schemas/Address"}
        owner: {type: string, enum: [project]}
        externalId: {type: string}
        importedAt: {type: string, format: date-time, description: Absent unless its key was made elsewhere.}
        createdAt: {type: string, format: date-time}
    SessionChanged:
      type: object
      description: An agent is a session whose credentialId begins with agent_.
      required: [projectId, userId, walletId, sessionId, credentialId, network, expiresAt]
      properties:
        owner: {type: string, enum: [project], description: "Only for a server wallet, whose userId stands for the project"}
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        walletId: {$ref: "#/components/schemas/Id"}
        sessionId: {$ref: "#/components/schemas/Id"}
        credentialId: {type: string}
        network: {$ref: "#/components/schemas/Network"}
        expiresAt: {type: string, format: date-time}
    OwnerChanged:
      type: object
      required: [projectId, walletId]
      properties:
        projectId: {type: string}
        walletId: {$ref: "#/components/schemas/Id"}
        ownerId: {$ref: "#/components/schemas/Id"}
    QuorumChanged:
      type: object
      required: [projectId, ownerId, keys, threshold]
      properties:
        projectId: {type: string}
        ownerId: {$ref: "#/components/schemas/Id"}
        keys: {type: integer}
        threshold: {type: integer}
    AllowanceChanged:
      type: object
      required: [projectId, userId, walletId, network, token, amount, period]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        owner: {type: string, enum: [project], description: "Only for a server wallet, whose userId stands for the project"}
        walletId: {$ref: "#/components/schemas/Id"}
        network: {$ref: "#/components/schemas/Network"}
        token: {type: string, description: "The token's address in lower case, or native"}
        amount: {$ref: "#/components/schemas/Amount"}
        period: {type: string}
        approvalId: {$ref: "#/components/schemas/Id"}
    KeyUsed:
      type: object
      required: [address, kind, digest]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        walletId: {$ref: "#/components/schemas/Id"}
        address: {$ref: "#/components/schemas/Address"}
        credentialId: {type: string}
        kind: {type: string, enum: [message, typed-data, transaction, unsent-transaction, order, delegation, session-use, relay, deployment, no-op, top-up, export, import]}
        network: {$ref: "#/components/schemas/Network"}
        digest: {$ref: "#/components/schemas/Hash"}
        txnId: {$ref: "#/components/schemas/Id"}
        verdict: {$ref: "#/components/schemas/Verdict"}
        approvalId: {$ref: "#/components/schemas/Id"}
        allowanceUsed:
          type: array
          description: What counts against the wallet's allowances in place of an approval. Each signature of one transaction repeats it
          items:
            type: object
            required: [token, amount]
            properties: {token: {type: string}, amount: {$ref: "#/components/schemas/Amount"}}
    ApprovalChanged:
      type: object
      required: [projectId, userId, walletId, approvalId, kind, state]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        owner: {type: string, enum: [project], description: "Only for a server wallet, whose userId stands for the project"}
        walletId: {$ref: "#/components/schemas/Id"}
        approvalId: {$ref: "#/components/schemas/Id"}
        kind: {type: string, enum: [transaction, transaction-signature, typed-data, message, export, contact, trustlist, guardians, unlock, session, payout, sweep-destination, owner-removal, allowance, passkey, passkey-removal, identity, identity-removal]}
        state: {type: string, enum: [pending, granted, used, rejected, expired, cancelled]}
    TransactionChanged:
      type: object
      required: [projectId, userId, walletId, address, network, txnId, state, relayed, sponsored]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        owner: {type: string, enum: [project], description: "Only for a server wallet, whose userId stands for the project"}
        walletId: {$ref: "#/components/schemas/Id"}
        address: {$ref: "#/components/schemas/Address"}
        network: {$ref: "#/components/schemas/Network"}
        txnId: {$ref: "#/components/schemas/Id"}
        state: {type: string, enum: [quoted, expired, held, queued, sent, included, executed, failed]}
        relayed: {type: boolean}
        sponsored: {type: boolean}
        final: {type: boolean, description: Whether it has ended and no reorg can undo that}
        txnHash: {$ref: "#/components/schemas/Hash"}
        blockNumber: {type: integer}
        succeeded: {type: boolean}
        feePaid: {$ref: "#/components/schemas/Amount"}
        failure: {$ref: "#/components/schemas/Failure"}
    PayoutRowChanged:
      type: object
      required: [projectId, walletId, payoutId, key, network, to, token, amount, state, final]
      properties:
        projectId: {type: string}
        walletId: {$ref: "#/components/schemas/Id"}
        payoutId: {$ref: "#/components/schemas/Id"}
        key: {type: string}
        network: {$ref: "#/components/schemas/Network"}
        to: {$ref: "#/components/schemas/Address"}
        token: {type: string, description: "The token's address in lower case, or native"}
        amount: {$ref: "#/components/schemas/Amount"}
        state: {type: string, enum: [held, sending, paid, failed]}
        final: {type: boolean, description: Whether no reorg can undo the outcome}
        approvalId: {$ref: "#/components/schemas/Id"}
        txnId: {$ref: "#/components/schemas/Id"}
        txnHash: {$ref: "#/components/schemas/Hash"}
        failure: {$ref: "#/components/schemas/Failure"}
    BalanceChanged:
      type: object
      required: [network, accountAddress, contractAddress, contractType, previousBalance, balance, readable, blockNumber, blockHash]
      properties:
        network: {$ref: "#/components/schemas/Network"}
        accountAddress: {$ref: "#/components/schemas/Address"}
        contractAddress: {$ref: "#/components/schemas/Address"}
        contractType: {type: string, enum: [ERC20, ERC721, ERC1155]}
        tokenId: {$ref: "#/components/schemas/Amount"}
        previousBalance: {$ref: "#/components/schemas/Amount"}
        balance: {$ref: "#/components/schemas/Amount"}
        readable: {type: boolean, description: "False if the token refuses to give the balance, which then counts as zero."}
        blockNumber: {type: integer}
        blockHash: {$ref: "#/components/schemas/Hash"}
    DepositChanged:
      type: object
      required: [projectId, depositId, sequence, status, walletId, userId, network, address, contractType, verified, amount, txnHash, blockNumber, blockHash, blockTime]
      properties:
        projectId: {type: string}
        depositId: {type: string, format: uuid, description: "It stays the same when a reorg moves the transaction to another block."}
        sequence: {type: integer, description: "Counts the changes of the project's deposits. For each id, the highest one holds."}
        status: {type: string, enum: [seen, confirmed, reverted]}
        walletId: {type: string, format: uuid}
        userId: {type: string, format: uuid}
        owner: {type: string, enum: [project]}
        externalId: {type: string}
        network: {$ref: "#/components/schemas/Network"}
        address: {$ref: "#/components/schemas/Address"}
        contractType: {type: string, enum: [NATIVE, ERC20, ERC721, ERC1155]}
        token: {$ref: "#/components/schemas/Address"}
        tokenId: {$ref: "#/components/schemas/Amount"}
        verified: {type: boolean, description: "Whether it is the native token or a configured one. Only those have a symbol and decimals."}
        symbol: {type: string}
        decimals: {type: integer}
        amount: {$ref: "#/components/schemas/Amount"}
        from: {$ref: "#/components/schemas/Address"}
        fromWalletId: {type: string, format: uuid, description: "Present when the sender is a wallet of the same owner."}
        txnHash: {$ref: "#/components/schemas/Hash"}
        blockNumber: {type: integer}
        blockHash: {$ref: "#/components/schemas/Hash"}
        blockTime: {type: string, format: date-time}
    NetworkReorganised:
      type: object
      required: [network, commonAncestor, transfersRemoved, blockNumber, blockHash]
      properties:
        network: {$ref: "#/components/schemas/Network"}
        commonAncestor: {type: integer, description: "The last block that both chains are known to share, or -1."}
        transfersRemoved: {type: integer}
        blockNumber: {type: integer}
        blockHash: {$ref: "#/components/schemas/Hash"}
    ListChanged:
      type: object
      required: [projectId, network, list, name, owner, effectiveAt]
      properties:
        projectId: {type: string}
        network: {$ref: "#/components/schemas/Network"}
        list: {type: integer}
        name: {type: string}
        owner: {type: string}
        contract: {$ref: "#/components/schemas/Address"}
        effectiveAt: {type: string, format: date-time}
    EntryChanged:
      type: object
      required: [projectId, network, list, dapp, filter, effectiveAt]
      properties:
        projectId: {type: string}
        network: {$ref: "#/components/schemas/Network"}
        list: {type: integer}
        dapp: {$ref: "#/components/schemas/Address"}
        label: {type: string}
        filter: {type: [string, array, object]}
        params: {type: object}
        effectiveAt: {type: string, format: date-time}
    TimelockChanged:
      type: object
      required: [projectId, network, seconds, effectiveAt]
      properties:
        projectId: {type: string}
        network: {$ref: "#/components/schemas/Network"}
        seconds: {type: integer}
        effectiveAt: {type: string, format: date-time}
    WalletRulesChanged:
      type: object
      required: [projectId, userId, walletId, network, wallet]
      properties:
        projectId: {type: string}
        userId: {$ref: "#/components/schemas/Id"}
        walletId: {$ref: "#/components/schemas/Id"}
        network: {$ref: "#/components/schemas/Network"}
        wallet: {$ref: "#/components/schemas/Address"}
        contact: {$ref: "#/components/schemas/Address"}
        label: {type: string}
        list: {type: integer}
    Scope:
      type: object
      description: Empty for a signed-in device.
      properties:
        walletId: {$ref: "#/components/schemas/Id"}
        network: {$ref: "#/components/schemas/Network"}
        sessionId: {$ref: "#/components/schemas/Id"}
    Verdict:
      type: object
      required: [authorised, forbidden, explanation, summary]
      properties:
        authorised: {type: boolean}
        forbidden: {type: boolean}
        explanation: {type: string}
        summary: {type: string}
    Failure:
      type: object
      required: [reason, message]
      properties:
        reason: {type: string}
        message: {type: string}
        revert: {type: string, description: The contract's own words.}
