/** @jsxImportSource react */
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { BaseError, erc20Abi, formatUnits, parseAbi, type Address } from "viem";
import { useReadContract } from "wagmi";
import { sendCalls, waitForCallsStatus, writeContract } from "wagmi/actions";
import { config, settings } from "./wallet.js";

const PRODUCTS = ["Green tea", "Black tea", "Teapot"];
const DECIMALS = 6;
const { token, shop } = settings;
const shopAbi = parseAbi(["function price(uint8) view returns (uint256)", "function owned(address, uint8) view returns (uint256)", "function buy(uint8)"]);

/** The approval and the purchase are one transaction, so no approval is left over if the purchase fails. The project pays its gas. */
async function buy(item: number, price: bigint) {
  const { id } = await sendCalls(config, {
    forceAtomic: true,
    calls: [
      { to: token, abi: erc20Abi, functionName: "approve", args: [shop, price] },
      { to: shop, abi: shopAbi, functionName: "buy", args: [item] },
    ],
  });
  // Without a time limit, since a batch that is still pending has not failed.
  const { status } = await waitForCallsStatus(config, { id, pollingInterval: 500, timeout: 0 });
  if (status !== "success") throw new Error("The purchase failed, and nothing was paid.");
}

const mint = (to: Address) => writeContract(config, { address: token, abi: parseAbi(["function mint(address, uint256)"]), functionName: "mint", args: [to, 20_000_000n] });

export function Products({ address }: { address: Address }) {
  const queries = useQueryClient();
  const sending = useMutation({ mutationFn: (send: () => Promise<unknown>) => send(), onSettled: () => queries.invalidateQueries({ queryKey: ["readContract"] }) });
  const { data: balance } = useReadContract({ address: token, abi: erc20Abi, functionName: "balanceOf", args: [address] });
  return (
    <section aria-label="Products">
      <p>You have {balance === undefined ? "…" : formatUnits(balance, DECIMALS)} TEST.</p>
      <button disabled={sending.isPending} onClick={() => sending.mutate(() => mint(address))}>
        Get 20 TEST
      </button>
      <ul>
        {PRODUCTS.map((name, item) => (
          <Product key={name} name={name} item={item} address={address} busy={sending.isPending} onBuy={(price) => sending.mutate(() => buy(item, price))} />
        ))}
      </ul>
      <p role="status">{sending.isPending && "Sending…"}</p>
      {sending.error && <p role="alert">{sending.error instanceof BaseError ? sending.error.details : sending.error.message}</p>}
    </section>
  );
}

function Product({ name, item, address, busy, onBuy }: { name: string; item: number; address: Address; busy: boolean; onBuy: (price: bigint) => void }) {
  const { data: price } = useReadContract({ address: shop, abi: shopAbi, functionName: "price", args: [item] });
  const { data: owned } = useReadContract({ address: shop, abi: shopAbi, functionName: "owned", args: [address, item] });
  return (
    <li>
      <span>
        {name}, {price === undefined ? "…" : formatUnits(price, DECIMALS)} TEST{owned ? `. You own ${owned}.` : ""}
      </span>
      <button aria-label={`Buy ${name}`} disabled={busy || price === undefined} onClick={() => price !== undefined && onBuy(price)}>
        Buy
      </button>
    </li>
  );
}
