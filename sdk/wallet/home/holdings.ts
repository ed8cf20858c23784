import type { BalancesRequest, IndexerMethods, IndexerPage, TokenBalance } from "../../src/api/indexer.js";
import type { Network } from "../../src/api/project.js";
import { sameAddress } from "../../src/core/networks.js";
import { shortAddress, NATIVE_DECIMALS } from "../parts/format.js";
import type { Item } from "../transactions/tokens.js";
import type { TabProps } from "./tab-props.js";

export const REFRESH_MS = 4000;
const MAX_ROWS = 400;

/** Something that the wallet holds and can send: an amount of a token, or one item of a collection. */
export interface Holding {
  symbol: string;
  /** Absent while the contract has not been read. Its amounts mean nothing until then. */
  decimals?: number;
  /** Absent for an EVM chain's native token. */
  contract?: string;
  /** Whether the server's configuration lists it. Any other token is shown by its address, since any token can call itself USDC. */
  verified: boolean;
  /** What an unverified token calls itself. */
  claims?: string;
  spam?: boolean;
  item?: Item;
  balance: string;
  usd?: string;
}

export function callIndexer<M extends keyof IndexerMethods>({ client, network }: TabProps, method: M, request: Parameters<IndexerMethods[M]>[0]) {
  return client.server.open<ReturnType<IndexerMethods[M]>>(`/indexer/${network.name}/rpc/Indexer/${method}`, request);
}

/** Reads pages until it has `wanted` rows, or all of them. */
export async function balanceRows(props: TabProps, filter: Pick<BalancesRequest, "contractAddress" | "metadataOptions">, wanted: number) {
  const rows: TokenBalance[] = [];
  let page: IndexerPage | undefined;
  do {
    const reply = await callIndexer(props, "GetTokenBalances", { ...filter, accountAddress: props.wallet.address, includeMetadata: true, page });
    rows.push(...reply.balances);
    page = reply.page;
  } while (page.more && rows.length < wanted);
  return rows;
}

function holdingOf(network: Network, { contractAddress: contract, contractInfo, balance, balanceUSD: usd, isSpam: spam }: TokenBalance): Holding {
  const listed = network.tokens.find(({ address }) => sameAddress(address, contract));
  if (listed) return { symbol: listed.symbol, decimals: listed.decimals, verified: true, contract, balance, usd };
  const decimals = contractInfo && (contractInfo.decimals ?? 0);
  return { symbol: shortAddress(contract), decimals, verified: false, claims: contractInfo?.symbol, contract, balance, spam };
}

/** The verified tokens come first. */
export async function holdings(props: TabProps, withSpam: boolean) {
  const { network, wallet } = props;
  const [{ balance: own }, rows] = await Promise.all([
    callIndexer(props, "GetNativeTokenBalance", { accountAddress: wallet.address }),
    balanceRows(props, { metadataOptions: { excludeSpam: !withSpam } }, MAX_ROWS),
  ]);
  const contract = network.tokens.find(({ symbol }) => symbol === network.symbol)?.address;
  const native = { symbol: network.symbol, decimals: NATIVE_DECIMALS, contract, verified: true, balance: own.balance, usd: own.balanceUSD };
  const tokens = rows
    .filter(({ contractType }) => contractType === "ERC20")
    .map((row) => holdingOf(network, row))
    .filter(({ symbol }) => symbol !== network.symbol)
    .sort((one, other) => Number(other.verified) - Number(one.verified));
  return { native, tokens, collections: rows.filter(({ contractType }) => contractType !== "ERC20") };
}
