import type { Amount, OfWallet, OnNetwork } from "./common.js";

export type ApprovalState = "pending" | "granted" | "used" | "rejected" | "expired" | "cancelled";

export interface AskedGuardian {
  email: string;
  /** Whether it is the user's own address. */
  own: boolean;
  mailed: boolean;
  /** True for the user's own vote while they have a passkey, which alone can then approve. */
  needsPasskey?: boolean;
  answer?: "approve" | "reject" | "lock";
}

export interface Approval {
  id: string;
  walletId: string;
  kind: string;
  state: ApprovalState;
  summary: string;
  approvalsNeeded: number;
  effectiveAt?: string;
  expiresAt?: string;
  /** Only from `GetApproval`, `CancelApproval` and in a `Protection`. */
  guardians?: AskedGuardian[];
  cancelledBecause?: "guardians-changed";
}

export interface Protection {
  policy: "off" | "monitor" | "enforce";
  locked: boolean;
  lockedBy?: ("guardian" | "operator" | "support")[];
  /** The email of the guardian who locked it. */
  lockingGuardian?: string;
  guardians: string[];
  approvalsNeeded: number;
  contacts: { address: string; label?: string }[];
  lists: { id: number; name: string; enabled: boolean }[];
  approvals: Approval[];
}

export interface Allowance {
  token: string;
  symbol?: string;
  decimals: number;
  amount: string;
  period: string;
  used: string;
  reserved: string;
  left: string;
  nextRelease?: { at: string; amount: string };
  projectDefault?: { amount: string; period: string };
}

export interface ProtectionMethods {
  GetProtection(request: OnNetwork): Protection;
  AddContact(request: OnNetwork & { address: string; label?: string }): { approval: Approval };
  RemoveContact(request: OnNetwork & { address: string }): Protection;
  EnableTrustlist(request: OnNetwork & { list: number }): { approval: Approval };
  DisableTrustlist(request: OnNetwork & { list: number }): Protection;
  GetAllowances(request: OnNetwork): { allowances: Allowance[] };
  SetAllowance(request: OnNetwork & { token: string; amount: Amount; period: string }): { allowances: Allowance[]; approval?: Approval };
  SetGuardians(request: OfWallet & { guardians: readonly string[] }): { approval: Approval };
  UnlockWallet(request: OfWallet): { approval: Approval };
  GetApproval(request: { approvalId: string }): { approval: Approval };
  CancelApproval(request: { approvalId: string }): { approval: Approval };
  ExportWallet(request: OfWallet & { publicKey: string }): { encapsulatedKey: string; ciphertext: string };
}
