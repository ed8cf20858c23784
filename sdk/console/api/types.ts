// The parts of the server API's answers that the console reads. Times are Unix milliseconds, except a user's `created_at`.
import type { Network, OidcProvider } from "../../src/api/project.js";

/** What the server lets a role do. */
export type Action =
  | "change_payment"
  | "freeze"
  | "change_email"
  | "cancel_erasure"
  | "erase"
  | "list_users"
  | "read_user"
  | "read_wallet"
  | "read_project"
  | "read_keys"
  | "revoke_key"
  | "read_webhooks"
  | "switch_webhook"
  | "send_webhook"
  | "read_audit";

export interface Staff {
  email: string;
  role: string;
  actions: Action[];
  colleagues: { id: string; email: string }[];
  networks: Network[];
}

export interface ConsoleView {
  projectId: string;
  name: string;
  logo?: string;
  color?: string;
  provider?: OidcProvider;
  passkeyUrl: string;
  staff?: Staff;
}

export interface Listing<T> {
  data: T[];
  next_cursor: string | null;
}

export interface Account {
  type: string;
  status?: string;
  id?: string;
  address?: string;
  chain_type?: string;
  custom_user_id?: string;
  issuer?: string;
  subject?: string;
  email?: string;
}

export interface User {
  id: string;
  /** Unix seconds. */
  created_at: number;
  linked_accounts: Account[];
  custom_metadata?: object;
}

export interface AccountChange {
  state: "pending" | "applying" | "done" | "refused" | "cancelled" | "failed";
  email?: string;
  requested_by: string;
  effective_at: number;
  failure?: string;
}

export interface UserStatus {
  freeze?: { reason: string; frozen_at: number; frozen_by: string } | null;
  email_change?: AccountChange | null;
  erasure?: AccountChange | null;
}

export interface UserBalances {
  complete: boolean;
  data: { wallet_id: string; caip2: string; token: string; amount: string; symbol?: string; decimals?: number }[];
}

export interface Device {
  id: string;
  kind: "device" | "session";
  name?: string;
  last_used_at: number;
  expires_at: number;
}

export interface Approval {
  id: string;
  state: string;
  summary: string;
  effective_at?: number;
  expires_at?: number;
}

export interface SupportAction {
  id: string;
  action: string;
  actor: string;
  reason?: string;
  created_at: number;
}

export interface Wallet {
  id: string;
  address: string;
  chain_type: string;
  display_name?: string;
  external_id?: string;
  user_id?: string;
}

export type Call = { to?: string; value: string; data: string } | { contractAddress: string; entrypoint: string; calldata: string[] };

export interface Payment {
  id: string;
  wallet_id: string;
  caip2: string;
  created_at: number;
  state: string;
  calls?: Call[];
  waiting_for?: string;
  cancel_requested?: boolean;
  hashes?: string[];
}

export interface Transfer {
  direction: "in" | "out" | "self";
  counterparty?: string;
  token: { contract_type: string; address?: string; symbol?: string; decimals?: number; verified: boolean };
  token_id?: string;
  amount: string;
}

export interface ActivityItem {
  id: string;
  kind: "sent" | "received" | "outgoing";
  caip2: string;
  time: number;
  transaction_hash?: string;
  transfers?: Transfer[];
  sent?: { status: string; requested: Transfer[]; failure?: { message: string } };
}

export interface DailyCounts {
  complete: boolean;
  data: { day: string; count: number }[];
}

export interface SponsorSpending {
  budget_per_day: string;
  left_today: string;
  data: { day: string; spent: string }[];
}

export interface Relayer {
  caip2: string;
  role: "relayer" | "funding";
  address: string;
  balance?: string;
  low: boolean;
}

export interface Trustlist {
  id: number;
  name: string;
  owner: string;
  on_by_default: boolean;
  entries: number;
}

export interface TrustlistEntry {
  address: string;
  label?: string;
  filter: unknown;
  valid_after: number;
  active: boolean;
  update_due?: number;
}

export interface ServerKey {
  id: string;
  name: string;
  hint: string;
  scopes: string[];
  status: string;
  created_at: number;
  expires_at?: number;
  last_used_at?: number;
  revoked_by?: string;
}

export interface Webhook {
  id: string;
  url: string;
  events: string[];
  enabled: boolean;
  failing_since?: number;
}

export interface Delivery {
  id: string;
  type: string;
  state: "pending" | "delivered" | "failed";
  created_at: number;
  attempt_count: number;
  attempts: { at: number; status?: number; error?: string }[];
  event: object;
}

export interface AuditEntry {
  id: number;
  at: number;
  staff_email?: string;
  role?: string;
  action: string;
  request?: string;
  subject_id?: string;
  status?: number;
  client_address: string;
}
