import type { Approval } from "./protection.js";
import type { SignInMethod } from "./wallets.js";

/** One of a user's ways to sign in. */
export interface Identity {
  id: string;
  type: "email" | "oidc" | "jwt";
  /** The OIDC issuer. */
  iss?: string;
  /** The address, the issuer's subject, or the app's id of the user. */
  sub: string;
  email?: string;
  /** One that is `removing` still signs in. A `reserved` one was named by the app's backend, and signs in once it is linked. */
  state: "active" | "pending" | "removing" | "reserved";
  createdAt: string;
  lastUsedAt?: string;
  /** The requests that link or unlink it: one for each different set of guardians among the user's wallets. */
  approvals: Approval[];
}

export interface IdentityList {
  identities: Identity[];
  /** The default guardian. */
  guardianEmail?: string;
}

export interface IdentityMethods {
  ListIdentities(request: Record<string, never>): IdentityList;
  LinkIdentity(request: SignInMethod & { verifier: string; answer: string }): { identity: Identity };
  UnlinkIdentity(request: { identityId: string }): IdentityList;
}
