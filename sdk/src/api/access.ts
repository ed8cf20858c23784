import type { OfWallet, Page } from "./common.js";
import type { Scope } from "./scopes.js";

export interface CredentialInfo {
  credentialId: string;
  expiresAt: string;
  isCaller: boolean;
  /** Only a session has one. */
  scope?: Scope;
  /** Only `ListAccess` gives it, for a signed-in device. `name` is what its browser said of itself, such as "Firefox on Android". */
  device?: { name?: string; signedInAt: string; lastUsedAt: string };
}

export interface AccessMethods {
  ListAccess(request: OfWallet & { page?: Page }): { credentials: CredentialInfo[]; page?: Page };
  RevokeAccess(request: OfWallet & { targetCredentialId: string }): { ok: boolean };
}
