import type { ComponentChildren } from "preact";

interface Props {
  network: { family: string; explorerUrl?: string };
  /** A transaction's hash, or an address. */
  to: { transaction: string } | { address: string };
  children?: ComponentChildren;
}

/** A link to the network's block explorer (EIP-3091), or nothing if it has none. The explorer is not told which page links to it. */
export function ExplorerLink({ network: { family, explorerUrl }, to, children }: Props) {
  if (explorerUrl === undefined) return null;
  const path = "transaction" in to ? `tx/${to.transaction}` : `${family === "starknet" ? "contract" : "address"}/${to.address}`;
  return (
    <a class="outward" href={`${explorerUrl}/${path}`} target="_blank" rel="noopener noreferrer">
      {children ?? `View on ${new URL(explorerUrl).hostname}`}
    </a>
  );
}
