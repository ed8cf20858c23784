import type { CredentialInfo } from "./access.js";
import type { NoFields, OnNetwork } from "./common.js";
import type { Approval } from "./protection.js";
import type { SessionTerms, Summary } from "./scopes.js";

export interface SessionGrant extends OnNetwork, SessionTerms {
  credentialId: string;
  expiresAt: string;
  app?: { name: string; origin?: string };
  askGuardians?: boolean;
}

export interface SessionMethods {
  GrantSession(request: SessionGrant): { credential: CredentialInfo; approval?: Approval };
  PreviewSession(request: SessionGrant): { summary: Summary; expiresAt: string };
  GetSession(request: NoFields): { credential: CredentialInfo };
}
