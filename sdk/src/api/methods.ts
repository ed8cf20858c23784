// Each method is declared as a function from its request to its response, which only the types below read.
import type { AccessMethods } from "./access.js";
import type { AccountMethods } from "./account.js";
import type { ActivityMethods } from "./activity.js";
import type { AgentMethods } from "./agents.js";
import type { ChainMethods } from "./chain.js";
import type { IdentityMethods } from "./identities.js";
import type { PasskeyMethods } from "./passkeys.js";
import type { PreviewMethods } from "./previews.js";
import type { ProtectionMethods } from "./protection.js";
import type { SessionMethods } from "./sessions.js";
import type { TransactionMethods } from "./transactions.js";
import type { SignatureCheckMethods, WalletMethods } from "./wallets.js";

/** The methods under `/rpc/Wallet/`, which a credential signs. */
export type SignedMethods = AccessMethods & AccountMethods & ActivityMethods & AgentMethods & IdentityMethods & PasskeyMethods & PreviewMethods & ProtectionMethods & SessionMethods & TransactionMethods & WalletMethods;

/** The methods under `/rpc/WalletPublic/`, which need only the project's access key. */
export type PublicMethods = ChainMethods & SignatureCheckMethods;

type Methods = SignedMethods & PublicMethods;

export type SignedMethod = keyof SignedMethods;
export type PublicMethod = keyof PublicMethods;
export type RequestOf<M extends keyof Methods> = Parameters<Methods[M]>[0];
export type ResponseOf<M extends keyof Methods> = ReturnType<Methods[M]>;

/** Calls a method of the wallet API, signing the request with one credential. */
export type Rpc = <M extends SignedMethod>(method: M, request: RequestOf<M>) => Promise<ResponseOf<M>>;
