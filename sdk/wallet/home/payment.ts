import type { Network } from "../../src/api/project.js";
import type { Call } from "../../src/api/transactions.js";
import { sameAddress } from "../../src/core/networks.js";
import { prepare } from "../../src/core/sending.js";
import { formatAmount, parseAmount } from "../parts/format.js";
import { itemCall, requireAddress, tokenCall } from "../transactions/tokens.js";
import type { Holding } from "./holdings.js";
import type { TabProps } from "./tab-props.js";

/** No key or contract has an address this low. It takes in the precompiles and 0x…dEaD. */
const UNOWNED_BELOW = 0x10000n;

export interface Payment {
  to: string;
  call: Call;
  /** Such as "25 USDC". */
  what: string;
  warning?: string;
}

function callOf(network: Network, from: string, { contract, item }: Holding, to: string, amount: bigint): Call {
  if (contract === undefined) return { to, value: amount };
  return item ? itemCall(contract, item, from, to, amount) : tokenCall(network, "transfer", contract, to, amount);
}

function warningAbout(network: Network, from: string, to: string) {
  const token = network.tokens.find(({ address }) => sameAddress(address, to));
  if (token) return `This is the address of the ${token.symbol} token itself, and not of a wallet. What you send there will probably be lost.`;
  if (BigInt(to) < UNOWNED_BELOW) return "Nobody owns this address. What you send there is destroyed.";
  return sameAddress(from, to) ? "This is the wallet that you are sending from, so nothing will change hands." : undefined;
}

/** Reads the send form. It refuses, in a user's words, what is sure to lose the money or to do nothing. */
export function paymentOf(network: Network, from: string, holding: Holding, typed: { to: string; amount: string }): Payment {
  const { symbol, decimals = 0, contract, balance, item } = holding;
  const to = typed.to.trim().replace(/^0X/, "0x");
  if (/^0x0+$/.test(to)) throw new Error("That is the zero address. Nobody owns it, and what is sent there is lost for ever.");
  requireAddress(network, to);
  if (contract !== undefined && sameAddress(contract, to)) {
    throw new Error(`That is the address of the ${item ? "collection" : "token"} itself, and what is sent there is lost. Ask the recipient for their wallet's address.`);
  }
  const single = item !== undefined && balance === "1";
  const amount = single ? 1n : parseAmount(typed.amount, decimals);
  const show = (units: bigint | string) => `${formatAmount(units, decimals)} ${item ? "of " : ""}${symbol}`;
  if (amount === 0n) throw new Error("Enter an amount above zero.");
  if (amount > BigInt(balance)) throw new Error(balance === "0" ? `You have no ${symbol} to send.` : `You have only ${show(balance)}.`);
  return { to, call: callOf(network, from, holding, to, amount), what: single ? symbol : show(amount), warning: warningAbout(network, from, to) };
}

/** The whole balance, less the fee if that is paid in the same token. The fee gets a margin of a quarter, as it may rise before the review. */
export async function mostToSend({ client, network, wallet }: TabProps, holding: Holding) {
  const balance = BigInt(holding.balance);
  if (balance === 0n || holding.item) return balance;
  // Paying an address that has never been used costs the most. This quote is never executed.
  const bytes = crypto.getRandomValues(new Uint8Array(network.family === "starknet" ? 31 : 20));
  const unused = `0x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  const quote = await prepare(client.call, { network: network.id, walletId: wallet.id }, [callOf(network, wallet.address, holding, unused, 1n)]);
  const [fee] = quote.feeOptions;
  if (quote.sponsored || !fee || !holding.verified || fee.token.symbol !== holding.symbol) return balance;
  const most = balance - (BigInt(fee.value) * 5n) / 4n;
  if (most <= 0n) throw new Error(`The network fee would take all of your ${holding.symbol}.`);
  return most;
}
