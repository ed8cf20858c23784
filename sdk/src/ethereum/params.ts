// Reads the parameters of the provider's methods. Each mistake is -32602, and names its field.
import type { Deployment, EvmCall } from "../api/transactions.js";
import { isHexBytes, toHex, utf8 } from "../core/encoding.js";
import { Code, invalidParams, ProviderRpcError } from "./errors.js";

const MAX_CALLS = 100;
const MAX_ID_LENGTH = 8194;
/** Ignoring one of these would send something other than what the app meant. A `nonce`, say, asks to replace a transaction. */
const UNSUPPORTED_FIELDS = ["nonce", "authorizationList", "blobs", "blobVersionedHashes"];

type Fields = Partial<Record<string, unknown>>;

const isAbsent = (value: unknown) => value === undefined || value === null;
const optional = <T>(value: unknown, read: (value: unknown, field: string) => T, field: string) => (isAbsent(value) ? undefined : read(value, field));

export const isAddress = (value: unknown): value is string => typeof value === "string" && /^0x[\da-f]{40}$/i.test(value.trim());

export function readObject(value: unknown, field: string) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw invalidParams(field, "must be an object.");
  return value as Fields;
}

export function readAddress(value: unknown, field: string) {
  if (!isAddress(value)) throw invalidParams(field, "must be 0x and 40 hex digits.");
  return value.trim();
}

/** Gives it in decimal. */
export function readQuantity(value: unknown, field: string) {
  const text = typeof value === "string" || typeof value === "bigint" || Number.isSafeInteger(value) ? String(value).trim() : "";
  if (!/^(\d{1,78}|0x[\da-f]{0,64})$/i.test(text)) throw invalidParams(field, "must be a whole number, in hex or decimal.");
  return /^0x$/i.test(text) ? "0" : BigInt(text).toString();
}

function readBytes(value: unknown, field: string) {
  const text = typeof value === "string" ? `0x${value.trim().replace(/^0x/i, "")}` : "";
  if (!isHexBytes(text)) throw invalidParams(field, "must be hex, with two digits for each byte.");
  return text.toLowerCase();
}

function readCall(call: Fields, path: string): EvmCall | Deployment {
  const data = optional(call.data, readBytes, `${path}data`);
  const input = optional(call.input, readBytes, `${path}input`);
  if (data !== undefined && input !== undefined && data !== input) throw invalidParams(`${path}input`, "differs from data.");
  const rest = { data: data ?? input ?? "0x", value: optional(call.value, readQuantity, `${path}value`) };
  if (!isAbsent(call.to)) return { to: readAddress(call.to, `${path}to`), ...rest };
  if (rest.data === "0x") throw invalidParams(`${path}to`, "is missing, and there is no data to deploy.");
  return rest;
}

export interface Transaction {
  from?: string;
  chainId?: string;
  calls: (EvmCall | Deployment)[];
  gasLimit?: string;
}

/** Fee fields are ignored, as Keystead prices each transaction itself. */
export function readTransaction(value: unknown): Transaction {
  const fields = readObject(value, "params[0]");
  const unsupported = UNSUPPORTED_FIELDS.find((field) => !isAbsent(fields[field]));
  if (unsupported !== undefined) throw invalidParams(unsupported, "is not supported by this wallet.");
  return {
    from: optional(fields.from, readAddress, "from"),
    chainId: optional(fields.chainId, readQuantity, "chainId"),
    calls: [readCall(fields, "")],
    gasLimit: optional(fields.gas ?? fields.gasLimit, readQuantity, "gas"),
  };
}

function refuseCapabilities(value: unknown, field: string) {
  for (const [name, capability] of Object.entries(optional(value, readObject, field) ?? {})) {
    if (capability !== undefined && (capability as Fields | null)?.optional !== true) {
      throw new ProviderRpcError(Code.unsupportedCapability, `This wallet does not support the capability ${name}.`);
    }
  }
}

export function readBatchId(value: unknown, field: string) {
  if (typeof value !== "string" || value === "" || value.length > MAX_ID_LENGTH) throw invalidParams(field, `must be text of 1 to ${MAX_ID_LENGTH} characters.`);
  return value;
}

export function readBatch(value: unknown): Transaction & { id?: string } {
  const fields = readObject(value, "params[0]");
  if (!Array.isArray(fields.calls) || fields.calls.length === 0) throw invalidParams("calls", "must list at least one call.");
  if (fields.calls.length > MAX_CALLS) throw new ProviderRpcError(Code.tooLarge, `calls may have ${MAX_CALLS} items at most.`);
  refuseCapabilities(fields.capabilities, "capabilities");
  const calls = fields.calls.map((each: unknown, index, all) => {
    const call = readObject(each, `calls[${index}]`);
    refuseCapabilities(call.capabilities, `calls[${index}].capabilities`);
    if (isAbsent(call.to) && all.length > 1) throw invalidParams(`calls[${index}].to`, "is missing. A deployment must be sent alone.");
    return readCall(call, `calls[${index}].`);
  });
  return { id: optional(fields.id, readBatchId, "id"), from: optional(fields.from, readAddress, "from"), chainId: optional(fields.chainId, readQuantity, "chainId"), calls };
}

/** The message is hex. Some apps send text, or the address first, and other wallets accept both. */
export function readPersonalSign([first, second]: unknown[]) {
  const [message, from] = isAddress(first) && !isAddress(second) && typeof second === "string" ? [second, first] : [first, second];
  return { message: readMessage(message), from: readAddress(from, "params[1]") };
}

function readMessage(message: unknown) {
  if (typeof message !== "string") throw invalidParams("params[0]", "must be the message, in hex.");
  return isHexBytes(message) ? message : toHex(utf8(message));
}

export function readSignedMessage([message, signature]: unknown[]) {
  const signed = { message: readMessage(message), signature: readBytes(signature, "params[1]") };
  if (!/^0x.{128}(0[01]|1[bc])$/.test(signed.signature)) throw invalidParams("params[1]", "must be a signature of 65 bytes.");
  return signed;
}

export function readTypedData([from, typedData]: unknown[]) {
  if (typeof typedData !== "string") readObject(typedData, "params[1]");
  return { from: readAddress(from, "params[0]"), typedData };
}
