// Payments that viem signs, and the unmodified client of a facilitator.
import assert from "node:assert/strict";
import { HTTPFacilitatorClient } from "@x402/core/server";
import type { PaymentPayload, PaymentRequirements } from "@x402/core/types";
import { authorizationTypes } from "@x402/evm";
import { toHex, type Address, type Hex, type LocalAccount } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { chain, giveUsdc, info, newAddress, url, usdc } from "../stack.ts";
import { network, PRICE } from "./seller.ts";

export const NONCE_USED = "invalid_exact_evm_nonce_already_used";
export const now = () => BigInt(Math.floor(Date.now() / 1000));
export const basic = (project: string, key = `${project}-server-key`) => ({ Authorization: `Basic ${btoa(`${project}:${key}`)}` });

export function facilitatorOf(project: string, key?: string) {
  const headers = basic(project, key);
  return new HTTPFacilitatorClient({
    url: `${url}/server/v1/x402`,
    createAuthHeaders: () => Promise.resolve({ verify: headers, settle: headers, supported: headers }),
  });
}

export const facilitator = facilitatorOf("dev");

/** A GET without a body, and otherwise a POST. */
export async function api<T>(project: string, path: string, body?: object, status = 200) {
  const headers = { ...basic(project), "Content-Type": "application/json" };
  const response = await fetch(`${url}/server/v1${path}`, body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers });
  const text = await response.text();
  assert.equal(response.status, status, text);
  return JSON.parse(text) as T;
}

export const anvil = (method: string, ...params: unknown[]) => chain.request({ method, params } as never);

export const newAccount = () => privateKeyToAccount(generatePrivateKey());

export async function newBuyer(funds = PRICE) {
  const buyer = newAccount();
  await giveUsdc(buyer.address, funds);
  return buyer;
}

interface Authorization {
  from: Address;
  to: Address;
  value: bigint;
  validAfter: bigint;
  validBefore: bigint;
  nonce: Hex;
}

export interface Payment {
  payload: PaymentPayload & { payload: { signature: Hex; authorization: Record<keyof Authorization, string> } };
  terms: PaymentRequirements & { payTo: Address };
}

/** A payment of `PRICE` to a new address, but for what the terms or the signed values change. */
export async function sign(buyer: LocalAccount, asked: Partial<Payment["terms"]> = {}, signed: Partial<Authorization> = {}): Promise<Payment> {
  const usual = { name: "USD Coin", version: "2" };
  const terms = { scheme: "exact", network, amount: `${PRICE}`, asset: usdc, payTo: newAddress(), maxTimeoutSeconds: 60, extra: usual, ...asked };
  const nonce = toHex(crypto.getRandomValues(new Uint8Array(32)));
  const message = { from: buyer.address, to: terms.payTo, value: BigInt(terms.amount), validAfter: 0n, validBefore: now() + 600n, nonce, ...signed };
  const signature = await buyer.signTypedData({
    domain: { ...usual, ...terms.extra, chainId: info.evm.chainId, verifyingContract: terms.asset as Address },
    types: authorizationTypes,
    primaryType: "TransferWithAuthorization",
    message,
  });
  const authorization = { ...message, value: `${message.value}`, validAfter: `${message.validAfter}`, validBefore: `${message.validBefore}` };
  return { payload: { x402Version: 2, accepted: terms, payload: { signature, authorization } }, terms };
}

export const withSignature = ({ payload, terms }: Payment, signature: Hex): Payment => ({
  payload: { ...payload, payload: { ...payload.payload, signature } },
  terms,
});

export const verify = ({ payload, terms }: Payment, client = facilitator) => client.verify(payload, terms);
export const settle = ({ payload, terms }: Payment, client = facilitator) => client.settle(payload, terms);

/** Asks a seller with a payment that is signed already. */
export const present = (address: string, { payload }: Payment) => fetch(address, { headers: { "PAYMENT-SIGNATURE": btoa(JSON.stringify(payload)) } });

interface Listed {
  id: string;
  wallet_id: string;
  state: string;
  sponsored: boolean;
  transaction_hash: Hex | null;
}

/** The project's transactions for this payment. */
export async function transactionsOf({ payload, terms }: Payment, project = "dev") {
  const { from, nonce } = payload.payload.authorization;
  const key = `x402:${info.evm.chainId}:${terms.asset}:${from}:${nonce}`.toLowerCase();
  return (await api<{ data: Listed[] }>(project, `/transactions?idempotency_key=${key}`)).data;
}

/** A contract that accepts every signature by ERC-1271, after a loop of 26 gas a round. */
export async function newContractPayer(rounds: number) {
  const address = newAddress();
  await anvil("anvil_setCode", address, `0x62${toHex(rounds, { size: 3 }).slice(2)}5b6001900380600457631626ba7e60e01b5f5260205ff3`);
  await giveUsdc(address, 2n * PRICE);
  return address;
}
