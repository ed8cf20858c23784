// Signs customers in by EIP-4361. Nonces and sessions are in memory here; a real shop keeps them in its database.
import { randomBytes } from "node:crypto";
import { getAddress, type Address, type Hex, type PublicClient } from "viem";
import { parseSiweMessage } from "viem/siwe";

const NONCE_LIFETIME_MS = 5 * 60_000;
const SESSION_LIFETIME_MS = 86_400_000;
const MAX_ENTRIES = 10_000;

/** Adds a random key, and drops the oldest one if there are too many. */
function add<T>(entries: Map<string, T>, value: T) {
  const key = randomBytes(24).toString("hex");
  entries.set(key, value);
  if (entries.size > MAX_ENTRIES) entries.delete(entries.keys().next().value as string);
  return key;
}

export class Customers {
  private readonly nonces = new Map<string, number>();
  private readonly sessions = new Map<string, { address: Address; expiresAt: number }>();

  constructor(
    private readonly domain: string,
    private readonly chainId: number,
    private readonly node: PublicClient,
  ) {}

  newNonce() {
    return add(this.nonces, Date.now() + NONCE_LIFETIME_MS);
  }

  /** Gives a session's token, or nothing unless the message is for this shop and chain, has a fresh nonce, and is signed by its address. */
  async signIn(message: string, signature: Hex) {
    const { nonce = "", chainId, address } = parseSiweMessage(message);
    const isFresh = (this.nonces.get(nonce) ?? 0) > Date.now();
    this.nonces.delete(nonce);
    if (!isFresh || !address || chainId !== this.chainId) return undefined;
    if (!(await this.node.verifySiweMessage({ message, signature, domain: this.domain, nonce }))) return undefined;
    return add(this.sessions, { address: getAddress(address), expiresAt: Date.now() + SESSION_LIFETIME_MS });
  }

  addressOf(token: string) {
    const session = this.sessions.get(token);
    return session && session.expiresAt > Date.now() ? session.address : undefined;
  }

  signOut(token: string) {
    this.sessions.delete(token);
  }
}
