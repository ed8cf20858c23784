import { sameAddress } from "../../src/core/networks.js";
import type { Network } from "../../src/api/project.js";
import { shortAddress, formatAmount, NATIVE_DECIMALS } from "../parts/format.js";
import { tokenOf, type IndexedToken } from "./holdings.js";

export interface SentTransaction {
  state: string;
  executedAt: string;
  bySession: boolean;
  calls: { to?: string; value?: string; data?: string; initCode?: string; contractAddress?: string }[];
  contractAddress?: string;
  waitingFor?: string;
  txnHash?: string;
  failure?: string;
}

export interface IndexedTransaction {
  txnHash: string;
  timestamp: string;
  transfers: (IndexedToken & { transferType: string; from: string; to: string; amounts: string[] })[];
}

export function transferLines(network: Network, { transfers }: IndexedTransaction) {
  return transfers.map((transfer) => {
    const { symbol, decimals, verified } = tokenOf(network, transfer);
    const total = transfer.amounts.reduce((sum, amount) => sum + BigInt(amount), 0n);
    const what = `${formatAmount(total, decimals)} ${verified ? symbol : `of the unverified token ${symbol}`}`;
    return transfer.transferType === "SEND" ? `Sent ${what} to ${shortAddress(transfer.to)}` : `Received ${what} from ${shortAddress(transfer.from)}`;
  });
}

const MAX_CALL_LINES = 5;

function callLines(network: Network, { calls, contractAddress: deployed }: SentTransaction) {
  const lines = calls.slice(0, MAX_CALL_LINES).map(({ to, value = "0", data, initCode, contractAddress }) => {
    const amount = `${formatAmount(value, NATIVE_DECIMALS)} ${network.symbol}`;
    const carried = BigInt(value) > 0n ? `, with ${amount}` : "";
    if (initCode) return `Deployment of ${deployed ? `the contract ${shortAddress(deployed)}` : "a contract"}${carried}`;
    const target = to ?? contractAddress ?? "";
    if (data === "0x") return `Payment of ${amount} to ${shortAddress(target)}`;
    return `Call to ${network.tokens.find(({ address }) => sameAddress(address, target))?.symbol ?? shortAddress(target)}${carried}`;
  });
  const more = calls.length - lines.length;
  return more > 0 ? [...lines, `and ${String(more)} more`] : lines;
}

/** Token transfers say more than the call that made them, but they would hide a deployment or the rest of a batch. */
export function ownLines(network: Network, sent: SentTransaction, moved: IndexedTransaction | undefined) {
  const transfers = moved && !sent.failure ? transferLines(network, moved) : [];
  if (sent.calls.length > 1) return [`Batch of ${String(sent.calls.length)} calls`, ...callLines(network, sent), ...transfers];
  return transfers.length > 0 && !sent.calls[0]?.initCode ? transfers : [...callLines(network, sent), ...transfers];
}
