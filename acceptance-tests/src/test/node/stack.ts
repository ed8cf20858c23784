// The local stack's /dev/ routes and its chain.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { createWalletClient, http, parseAbi, publicActions, type Address, type Hex } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

interface StackInfo {
  evm: { chainId: number; rpcUrl: string; token: Address; game: Address; shop: Address; usdc: Address };
  starknet: { rpcUrl: string } | null;
  oidc: { issuer: string; clientId: string; authorizationUrl: string };
}

export const url = process.env.KEYSTEAD_URL ?? "http://127.0.0.1:8080";

/** The paths that have been answered with a success. */
export const answeredPaths = new Set<string>();

// Clients default to their vendors' servers. A setting that is missed must fail a test, and not reach them.
const realFetch = globalThis.fetch;
globalThis.fetch = async (input, init) => {
  const target = new URL(input instanceof Request ? input.url : input);
  assert.equal(target.hostname, "127.0.0.1", `${target.origin} is not on this machine`);
  const response = await realFetch(input, init);
  if (response.ok) answeredPaths.add(target.pathname);
  return response;
};

export async function getJson<T>(address: string): Promise<T> {
  const response = await fetch(address);
  assert.equal(response.status, 200, address);
  return (await response.json()) as T;
}

export const info = await getJson<StackInfo>(`${url}/dev/info`);
export const token = info.evm.token;
/** It has EIP-3009, and its EIP-712 domain has the name "USD Coin" and the version "2". */
export const usdc = info.evm.usdc;
export const chain = createWalletClient({ transport: http(info.evm.rpcUrl), pollingInterval: 50, cacheTime: 0 }).extend(
  publicActions,
);
export const tokenAbi = parseAbi([
  "function mint(address to, uint256 amount)",
  "function transfer(address to, uint256 amount) returns (bool)",
  "function balanceOf(address holder) view returns (uint256)",
]);

const [faucet] = await chain.getAddresses();
assert.ok(faucet);
const fromFaucet = { account: faucet, chain: null };

export const newEmail = () => `user-${crypto.randomUUID()}@example.com`;
export const newAddress = () => privateKeyToAddress(generatePrivateKey());
export const etherOf = (address: Address) => chain.getBalance({ address });
const balanceOf = (address: Address, holder: Address) =>
  chain.readContract({ address, abi: tokenAbi, functionName: "balanceOf", args: [holder] });
export const tokensOf = (holder: Address) => balanceOf(token, holder);
export const usdcOf = (holder: Address) => balanceOf(usdc, holder);
export const inbox = (email: string) => getJson<{ subject: string }[]>(`${url}/dev/mail?to=${encodeURIComponent(email)}`);

/** A token of the project's own login. The claims are `sub`, and optionally `email` and `nonce`. */
export const appToken = async (project: string, claims: Record<string, string>) =>
  (await getJson<{ token: string }>(`${url}/dev/jwt?${new URLSearchParams({ project, ...claims }).toString()}`)).token;

export async function giveEther(to: Address, value: bigint) {
  await mined(await chain.sendTransaction({ ...fromFaucet, to, value }));
}

export const giveTokens = (to: Address, amount: bigint) => mint(token, to, amount);
export const giveUsdc = (to: Address, amount: bigint) => mint(usdc, to, amount);

async function mint(address: Address, to: Address, amount: bigint) {
  await mined(
    await chain.writeContract({ ...fromFaucet, address, abi: tokenAbi, functionName: "mint", args: [to, amount] }),
  );
}

/** The receipt of a transaction that succeeded. */
export async function mined(hash: Hex | undefined) {
  assert.ok(hash, "the transaction has no hash");
  const receipt = await chain.waitForTransactionReceipt({ hash, timeout: 30_000 });
  assert.equal(receipt.status, "success");
  return receipt;
}

/** Repeats a check until it passes. After 45 s its failure is thrown. */
export async function eventually<T>(check: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + 45_000;
  for (;;) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
      await setTimeout(100);
    }
  }
}
