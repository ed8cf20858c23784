import type { CredentialInfo } from "./access.js";
import type { OfWallet, OnNetwork, Page } from "./common.js";
import type { Family } from "./project.js";

export interface Wallet {
  id: string;
  type: Family;
  address: string;
  reference?: string;
  neverDelegate?: boolean;
}

export interface SignInMethod {
  identityType: string;
  authMode: string;
}

export interface Commitment {
  verifier: string;
  challenge: string;
  loginHint?: string;
  /** For OIDC and the app's JWT. As a claim, it ties the token to this sign-in. */
  nonce?: string;
}

/** Hex on an EVM chain, and a list of felts on Starknet. */
export type Signature = string | string[];

export interface WalletMethods {
  CommitVerifier(request: SignInMethod & { handle?: string; metadata?: Record<string, string> }): Commitment;
  CompleteAuth(request: SignInMethod & { verifier: string; answer: string; lifetime?: number }): {
    wallets: Wallet[];
    page?: Page;
    email?: string;
    emailVerified: boolean;
    credential: CredentialInfo;
  };
  CreateWallet(request: { type: Family; reference?: string; neverDelegate?: boolean }): { wallet: Wallet };
  UseWallet(request: OfWallet): { wallet: Wallet };
  ListWallets(request: { page?: Page }): { wallets: Wallet[]; page?: Page };
  SignMessage(request: OnNetwork & { message: string; encoding?: "utf-8" | "hex" }): { signature: string };
  SignTypedData(request: OnNetwork & { typedData: unknown }): { signature: Signature };
  GetIDToken(request: OfWallet & { ttlSeconds?: number; customClaims?: Record<string, unknown> }): { idToken: string };
}

export interface SignatureCheck {
  network?: string;
  walletAddress?: string;
  walletId?: string;
  signature: Signature;
}

export interface SignatureCheckMethods {
  IsValidMessageSignature(request: SignatureCheck & { message: string; encoding?: "utf-8" | "hex" }): { isValid: boolean };
  IsValidTypedDataSignature(request: SignatureCheck & { typedData: unknown }): { isValid: boolean };
}
