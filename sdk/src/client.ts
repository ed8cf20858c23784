import { KeysteadClient, type ClientOptions } from "./client/client.js";

export type * from "./api/access.js";
export type * from "./api/activity.js";
export type * from "./api/chain.js";
export type * from "./api/common.js";
export type * from "./api/identities.js";
export type * from "./api/methods.js";
export type * from "./api/passkeys.js";
export type * from "./api/previews.js";
export type * from "./api/project.js";
export type * from "./api/protection.js";
export type * from "./api/scopes.js";
export type * from "./api/sessions.js";
export type * from "./api/transactions.js";
export type * from "./api/wallets.js";
export { KeysteadClient, type ClientOptions, type SendParams, type SignInOptions, type Target, type WaitOptions } from "./client/client.js";
export type { AppToken, OidcStart } from "./client/proofs.js";
export { sessionX402Signer, type SessionSignerOptions } from "./client/session-key.js";
export type { PendingTransaction } from "./client/unfinished.js";
export type { AuthState, User } from "./client/user-state.js";
export { newCredential as createSessionKey, type Credential as SessionKey } from "./core/credential.js";
export { KeysteadError } from "./core/errors.js";
export { MemoryStore, type Store } from "./core/storage.js";
export type { X402Signer } from "./core/x402.js";
export { ProviderRpcError } from "./ethereum/errors.js";
export type { EthereumProvider } from "./ethereum/provider.js";

export const createClient = (options: ClientOptions) => new KeysteadClient(options);
