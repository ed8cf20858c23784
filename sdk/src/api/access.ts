import type { OfWallet, Page } from "./common.js";
import type { Scope } from "./scopes.js";

export interface CredentialInfo {
  credentialId: string;
  expiresAt: string;
  isCaller: boolean;
  /** Only a session has one. */
  scope?: Scope;
}

export interface AccessMethods {
  ListAccess(request: OfWallet & { page?: Page }): { credentials: CredentialInfo[]; page?: Page };
  RevokeAccess(request: OfWallet & { targetCredentialId: string }): { ok: boolean };
}
