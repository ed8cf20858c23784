import type { Approval } from "./protection.js";

export interface Passkey {
  id: string;
  name: string;
  /** A `pending` passkey neither signs in nor approves. One that is `removing` still does both. */
  state: "pending" | "active" | "removing";
  createdAt: string;
  lastUsedAt?: string;
  /** The requests that add or remove it: one for each different set of guardians among the user's wallets. */
  approvals: Approval[];
}

export interface PasskeyList {
  passkeys: Passkey[];
  /** The requests, on any of the user's wallets, that wait for a passkey. Newest first. */
  approvable: Approval[];
}

/** What guardians are shown of a request. Whoever made the request may have worded parts of it. */
export interface ApprovalDescription {
  summary: string;
  reason: string;
  details: { label: string; value: string; technical?: boolean }[];
}

// The types below are WebAuthn's JSON forms, in which bytes are base64url.

export interface PasskeyDescriptor {
  type: "public-key";
  id: string;
}

export interface PasskeyCreationOptions {
  challenge: string;
  rp: { id: string; name: string };
  user: { id: string; name: string; displayName: string };
  pubKeyCredParams: { type: "public-key"; alg: number }[];
  excludeCredentials: PasskeyDescriptor[];
  authenticatorSelection: { residentKey: "required"; requireResidentKey: boolean; userVerification: "required" };
  attestation: "none";
  timeout: number;
}

export interface PasskeyRequestOptions {
  challenge: string;
  rpId?: string;
  allowCredentials: PasskeyDescriptor[];
  userVerification: "required";
  timeout?: number;
}

export interface PasskeyCredential {
  id: string;
  rawId: string;
  type: string;
  clientExtensionResults: object;
  response: Record<string, string | undefined>;
}

export interface PasskeyMethods {
  ListPasskeys(request: Record<string, never>): PasskeyList;
  StartPasskeyRegistration(request: Record<string, never>): { options: PasskeyCreationOptions };
  AddPasskey(request: { credential: PasskeyCredential; name?: string }): { passkey: Passkey };
  RemovePasskey(request: { passkeyId: string }): PasskeyList;
  StartPasskeyApproval(request: { approvalId: string }): { options: PasskeyRequestOptions; description: ApprovalDescription };
  ApproveWithPasskey(request: { approvalId: string; credential: PasskeyCredential }): { approval: Approval };
}
