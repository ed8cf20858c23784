import { sameAddress } from "../../src/core/networks.js";
import type { Network } from "../../src/api/project.js";
import { shortAddress, NATIVE_DECIMALS } from "../parts/format.js";
import type { TabProps } from "./tab-props.js";

export const REFRESH_MS = 4000;
const MAX_PAGES = 10;

export interface Token {
  symbol: string;
  decimals: number;
  /** Absent for an EVM chain's native token. */
  contract?: string;
  /** Whether the server's configuration lists it. Any other token is shown by its address, since any token can call itself USDC. */
  verified: boolean;
  fungible: boolean;
}

export interface Holding extends Token {
  balance: string;
  usd?: string;
}

export interface IndexedToken {
  contractAddress: string;
  contractType: string;
  contractInfo?: { decimals?: number };
}

interface Balance {
  balance: string;
  balanceUSD?: string;
}

export function tokenOf(network: Network, { contractAddress, contractType, contractInfo }: IndexedToken): Token {
  const listed = network.tokens.find(({ address }) => sameAddress(address, contractAddress));
  const fungible = contractType === "ERC20";
  const decimals = listed?.decimals ?? (fungible ? (contractInfo?.decimals ?? 0) : 0);
  return { symbol: listed?.symbol ?? shortAddress(contractAddress), decimals, contract: contractAddress, verified: listed !== undefined, fungible };
}

export function callIndexer<T>({ client, network }: TabProps, method: string, request: object) {
  return client.server.open<T>(`/indexer/${network.name}/rpc/Indexer/${method}`, request);
}

async function tokenBalances(props: TabProps, page?: object, pagesLeft = MAX_PAGES): Promise<(Balance & IndexedToken)[]> {
  const request = { accountAddress: props.wallet.address, includeMetadata: true, page };
  const reply = await callIndexer<{ balances: (Balance & IndexedToken)[]; page: { more?: boolean } }>(props, "GetTokenBalances", request);
  return reply.page.more && pagesLeft > 1 ? [...reply.balances, ...(await tokenBalances(props, reply.page, pagesLeft - 1))] : reply.balances;
}

/** The native token first, then the verified ones. */
export async function holdings(props: TabProps): Promise<[Holding, ...Holding[]]> {
  const { network, wallet } = props;
  const [{ balance: native }, rows] = await Promise.all([
    callIndexer<{ balance: Balance }>(props, "GetNativeTokenBalance", { accountAddress: wallet.address }),
    tokenBalances(props),
  ]);
  const contract = network.tokens.find(({ symbol }) => symbol === network.symbol)?.address;
  const own = { symbol: network.symbol, decimals: NATIVE_DECIMALS, contract, verified: true, fungible: true };
  const others = rows
    .map((row) => ({ ...tokenOf(network, row), balance: row.balance, usd: row.balanceUSD }))
    .filter(({ symbol }) => symbol !== network.symbol)
    .sort((one, other) => Number(other.verified) - Number(one.verified));
  return [{ ...own, balance: native.balance, usd: native.balanceUSD }, ...others];
}
