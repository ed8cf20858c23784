import { fromHex, toHex, utf8 } from "../core/encoding.js";
import { invalidParams } from "./errors.js";

const ECRECOVER = `0x${"1".padStart(40, "0")}`;

/** The signer of an EIP-191 message. Browsers have neither Keccak nor secp256k1, so the node does both. */
export async function recoverSigner(read: (method: string, params: unknown[]) => Promise<unknown>, { message, signature }: { message: string; signature: string }) {
  const prefix = toHex(utf8(`\x19Ethereum Signed Message:\n${fromHex(message).length}`));
  const hash = String(await read("web3_sha3", [prefix + message.slice(2)]));
  const v = (parseInt(signature.slice(130), 16) % 27) + 27;
  const word = String(await read("eth_call", [{ to: ECRECOVER, data: hash + v.toString(16).padStart(64, "0") + signature.slice(2, 130) }, "latest"]));
  if (word.length !== 66) throw invalidParams("params[1]", "is not a valid signature.");
  return `0x${word.slice(26)}`;
}
