/** A change that the app's support has begun. It takes effect by itself unless it is refused. */
export interface AccountChange {
  id: string;
  kind: "email-change" | "erasure";
  /** The new address. */
  email?: string;
  effectiveAt: string;
}

export interface AccountMethods {
  GetAccountStatus(request: Record<string, never>): { frozen: boolean; change?: AccountChange };
  /** Refuses whichever change is pending, and answers it. */
  RefuseAccountChange(request: Record<string, never>): { change?: AccountChange };
}
