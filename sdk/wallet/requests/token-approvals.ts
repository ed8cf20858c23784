// The token approvals that an app asks for together with its session.
import type { Network } from "../../src/api/project.js";
import type { Line } from "../../src/api/scopes.js";
import type { Wallet } from "../../src/api/wallets.js";
import { sameAddress } from "../../src/core/networks.js";
import type { ApprovalRequest } from "../../src/popup/protocol.js";
import { formatAmount } from "../parts/format.js";
import { tokenCall } from "../transactions/tokens.js";

const UNLIMITED = 2n ** 127n;

export function describeApproval(network: Network, { tokenAddress, amount, spender }: ApprovalRequest): Line {
  const token = network.tokens.find(({ address }) => sameAddress(address, tokenAddress));
  const unlimited = BigInt(amount) >= UNLIMITED;
  const name = token?.symbol ?? `of the unverified token ${tokenAddress}`;
  // An unknown token's decimals are its own claim, so no whole amount can be vouched for.
  const quantity = unlimited ? "all your" : token ? formatAmount(BigInt(amount), token.decimals) : "some or all";
  return { text: `Let this address take ${quantity} ${name}`, address: spender, risky: unlimited || !token };
}

/** One transaction where the wallet can send batches, so that all approvals take effect or none. Otherwise one for each. */
export function approvalTransactions(network: Network, wallet: Wallet, approvals: readonly ApprovalRequest[]) {
  const calls = approvals.map(({ tokenAddress, spender, amount }) => tokenCall(network, "approve", tokenAddress, spender, BigInt(amount)));
  const together = network.family === "starknet" || (network.batches === true && wallet.neverDelegate !== true);
  return together && calls.length > 0 ? [calls] : calls.map((call) => [call]);
}
