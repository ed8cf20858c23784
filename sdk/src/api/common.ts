/** In a token's smallest unit, decimal or hex. */
export type Amount = string | number | bigint;

export interface Page {
  limit?: number;
  cursor?: string;
}

export interface OfWallet {
  walletId: string;
}

export interface OnNetwork extends OfWallet {
  /** A network's name or chain id. */
  network: string;
}

export type NoFields = Record<string, never>;
