/** @jsxImportSource react */
import { useSignOut } from "@keystead/sdk/react";
import { useQuery } from "@tanstack/react-query";
import type { Address } from "viem";
import { createSiweMessage } from "viem/siwe";
import { signMessage } from "wagmi/actions";
import { client, config, settings } from "./wallet.js";

async function post<T>(path: string, body: object = {}) {
  const response = await fetch(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as T;
}

/** Proves to the shop's backend that the wallet is this customer's, unless it knows that already. */
async function signInToBackend(address: Address) {
  const known = await post<{ address?: Address }>("/api/customer");
  if (known.address === address) return address;
  const { nonce } = await post<{ nonce: string }>("/api/nonce");
  const { host: domain, origin: uri } = location;
  const message = createSiweMessage({ address, chainId: settings.chainId, domain, uri, nonce, version: "1", statement: "Sign in to the tea shop." });
  return (await post<{ address: Address }>("/api/sign-in", { message, signature: await signMessage(config, { message }) })).address;
}

export function Account({ address, email }: { address: Address; email?: string }) {
  const customer = useQuery({ queryKey: ["customer", address], queryFn: () => signInToBackend(address), gcTime: 0 });
  const { signOut, error } = useSignOut(client);
  return (
    <section aria-label="Account">
      <p>{email}</p>
      <p>{customer.data ? `The shop knows you as ${customer.data}` : "Signing in to the shop…"}</p>
      {(customer.error ?? error) && <p role="alert">{(customer.error ?? error)?.message}</p>}
      <button onClick={() => void post("/api/sign-out").finally(() => void signOut())}>Sign out</button>
    </section>
  );
}
