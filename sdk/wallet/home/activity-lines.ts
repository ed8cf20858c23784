import type { ActivityItem, ActivityTransfer, SentDetails } from "../../src/api/activity.js";
import type { Network } from "../../src/api/project.js";
import { sameAddress } from "../../src/core/networks.js";
import { formatAmount, shortAddress } from "../parts/format.js";

const MAX_LINES = 5;
const SHOWN_DECIMALS = 8;
const APPROVING = /approv|allowance|permit/i;

type SentCall = SentDetails["calls"][number];
type Namer = (address: string) => string;

/** An unverified token is never called by its own symbol, which could be anything. */
export function amountOf({ token, tokenId = "", amount }: Pick<ActivityTransfer, "token" | "tokenId" | "amount">, maxDecimals?: number) {
  const { contractType, address = "", symbol = "", decimals, verified } = token;
  if (contractType === "ERC721" || contractType === "ERC1155") {
    const count = amount === "1" ? "" : `${formatAmount(amount, 0)} of `;
    return `${count}item #${tokenId.length > 12 ? shortAddress(tokenId) : tokenId} of ${shortAddress(address)}`;
  }
  const figure = decimals === undefined ? "some" : formatAmount(amount, decimals, maxDecimals);
  return `${figure} ${verified ? symbol : `of the unverified token ${shortAddress(address)}`}`;
}

/** What moved, or else what was asked for. Any contract can log a transfer, so a sent item's spam is left out unless the wallet called that token. */
export function transfersOf({ transfers = [], sent }: ActivityItem) {
  if (!sent) return transfers;
  if (sent.failure || transfers.length === 0) return sent.requested;
  return transfers.filter(({ spam, token }) => !spam || sent.calls.some(({ to }) => to === token.address));
}

function otherParty({ direction, counterparty }: ActivityTransfer, nameOf: Namer) {
  if (direction === "self") return "to this same wallet";
  if (counterparty === undefined) return direction === "in" ? "newly issued" : "destroyed";
  return `${direction === "in" ? "from" : "to"} ${nameOf(counterparty)}`;
}

/** Only what is in a block and has succeeded there is called sent. */
function verbOf({ sent, transfers = [] }: ActivityItem, { direction }: ActivityTransfer) {
  if (direction === "in") return "Received";
  if (!sent || (!sent.failure && (sent.state === "executed" || transfers.length > 0))) return "Sent";
  return sent.failure || sent.state === "held" ? "Payment of" : "Sending";
}

function actionOf(network: Network, { to, method = "" }: SentCall, nameOf: Namer) {
  if (to === undefined) return "New contract";
  const target = network.tokens.find(({ address }) => sameAddress(address, to))?.symbol ?? nameOf(to);
  return APPROVING.test(method) ? `Change of who may spend your ${target}` : `Action in the contract ${target}`;
}

/** A title, and the lines under it. */
export function describe(network: Network, item: ActivityItem, nameOf: Namer = shortAddress) {
  const transfers = transfersOf(item);
  const calls = item.sent?.calls ?? [];
  const moved = (transfer: ActivityTransfer) => `${verbOf(item, transfer)} ${amountOf(transfer, SHOWN_DECIMALS)}`;
  const isPayment = ({ to, method = "" }: SentCall) =>
    !APPROVING.test(method) && transfers.some(({ direction, token, counterparty }) => direction !== "in" && to !== undefined && to === (token.address ?? counterparty));
  const actions = calls.filter((call) => !isPayment(call)).map((call) => actionOf(network, call, nameOf));

  const [only] = transfers;
  if (only && transfers.length === 1 && actions.length === 0 && calls.length <= 1) return { title: moved(only), lines: [otherParty(only, nameOf)] };
  const lines = [...transfers.map((transfer) => `${moved(transfer)} ${otherParty(transfer, nameOf)}`), ...(calls.length > 1 ? actions : [])];
  const more = lines.length - MAX_LINES;
  return {
    title: calls.length > 1 ? `${calls.length} actions in one transaction` : (actions[0] ?? (transfers.length > 1 ? "Several transfers" : "Transaction")),
    lines: more > 0 ? [...lines.slice(0, MAX_LINES), `and ${item.truncated ? "many" : more} more`] : lines,
  };
}

/** One line that stays true whatever becomes of the transaction. */
export function summaryOf(network: Network, item: ActivityItem) {
  const [only, ...others] = item.sent?.requested ?? [];
  const isPayment = only && others.length === 0 && item.sent?.calls.length === 1;
  return isPayment ? `${amountOf(only)} ${otherParty(only, shortAddress)}` : describe(network, item).title;
}

/** Absent where no fee was paid. */
export function feeOf({ payer, token, quoted, paid }: SentDetails["fee"]) {
  if (paid === "0") return undefined;
  return payer === "project" ? "paid by the app" : `${paid === undefined ? "about " : ""}${amountOf({ token, amount: paid ?? quoted }, SHOWN_DECIMALS)}`;
}
