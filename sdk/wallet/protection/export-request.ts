import { Aes256Gcm, CipherSuite, DhkemP256HkdfSha256, HkdfSha256 } from "@hpke/core";
import type { KeysteadClient } from "../../src/client/client.js";
import { fromHex, toHex, utf8 } from "../../src/core/encoding.js";
import { isSignedOut, KeysteadError } from "../../src/core/errors.js";
import { isUnclear } from "../../src/core/retries.js";
import { Stored } from "../../src/core/storage.js";

const INFO = utf8("keystead-export-1");
const KEY_LENGTH = 32;
/** As many as the guardians are shown of the public key. */
const CODE_DIGITS = 24;

interface StoredRequest {
  keys: CryptoKeyPair;
  approvalId?: string;
}

export interface PendingExport {
  approvalId: string;
  /** Lets a guardian tell this request from a thief's. */
  code: string;
}

const publicKeyOf = async ({ publicKey }: CryptoKeyPair) => toHex(await crypto.subtle.exportKey("raw", publicKey));

/**
 * This browser's request for a wallet's private key. Guardians approve one recipient key, so that key is stored until it has been used.
 * No script can read its private half.
 */
export class ExportRequest {
  private readonly stored: Stored<StoredRequest>;

  constructor(
    private readonly client: KeysteadClient,
    private readonly walletId: string,
  ) {
    this.stored = new Stored<StoredRequest>(`export ${walletId}`);
  }

  async pending(): Promise<PendingExport | undefined> {
    const { keys, approvalId } = (await this.stored.read()) ?? {};
    return keys && approvalId ? { approvalId, code: (await publicKeyOf(keys)).slice(-CODE_DIGITS) } : undefined;
  }

  /** Gives the wallet's keys in hex if this request is approved. Otherwise the guardians are asked, and it gives nothing. */
  async send() {
    const fresh = await crypto.subtle.generateKey({ name: "ECDH", namedCurve: "P-256" }, false, ["deriveBits"]);
    const { keys, approvalId } = (await this.stored.update((kept) => kept ?? { keys: fresh })).after;
    let sealed;
    try {
      sealed = await this.client.call("ExportWallet", { walletId: this.walletId, publicKey: await publicKeyOf(keys) });
    } catch (failure) {
      if (failure instanceof KeysteadError && failure.reason === "APPROVAL_REQUIRED") {
        await this.stored.write({ keys, approvalId: String(failure.details.approvalId) });
        return undefined;
      }
      // A request whose reply was lost may have asked the guardians about this key.
      if (approvalId === undefined && !isUnclear(failure) && !isSignedOut(failure)) await this.forget();
      throw failure;
    }
    const secret = await decrypt(keys, sealed);
    // The approval is spent, so a fault of the storage must not cost the user the key.
    await this.forget().catch(() => undefined);
    return secret;
  }

  forget() {
    return this.stored.erase();
  }
}

async function decrypt(recipientKey: CryptoKeyPair, { encapsulatedKey, ciphertext }: { encapsulatedKey: string; ciphertext: string }) {
  const suite = new CipherSuite({ kem: new DhkemP256HkdfSha256(), kdf: new HkdfSha256(), aead: new Aes256Gcm() });
  const bytes = new Uint8Array(await suite.open({ recipientKey, enc: fromHex(encapsulatedKey), info: INFO }, fromHex(ciphertext)));
  const keys = Array.from({ length: bytes.length / KEY_LENGTH }, (_, index) => toHex(bytes.subarray(index * KEY_LENGTH, (index + 1) * KEY_LENGTH)));
  bytes.fill(0);
  return keys;
}
