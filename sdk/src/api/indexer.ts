export interface Balance {
  /** In base units. */
  balance: string;
  balanceUSD?: string;
}

/** What an account holds of one token. Without a `contractAddress` in the request, a whole collection is one row. */
export interface TokenBalance extends Balance {
  contractType: "ERC20" | "ERC721" | "ERC1155";
  contractAddress: string;
  tokenID: string;
  uniqueCollectibles: string;
  isSpam?: boolean;
  /** The contract's own claims, unless it is a configured token. Absent until they have been read. */
  contractInfo?: { name: string; symbol: string; decimals?: number };
  /** The issuer's own claims. Loading `image` tells its host who is looking, so use `GetTokenImage`. */
  tokenMetadata?: { name: string; description?: string; image?: string };
}

export interface IndexerPage {
  more?: boolean;
  after?: string;
}

export interface BalancesRequest {
  accountAddress: string;
  contractAddress?: string;
  includeMetadata?: boolean;
  metadataOptions?: { excludeSpam?: boolean; verifiedOnly?: boolean };
  page?: IndexerPage;
}

/** The methods under `/indexer/NETWORK/rpc/Indexer/` that the wallet page uses. */
export interface IndexerMethods {
  GetNativeTokenBalance(request: { accountAddress: string }): { balance: Balance };
  GetTokenBalances(request: BalancesRequest): { balances: TokenBalance[]; page: IndexerPage };
  GetTokenImage(request: { contractAddress: string; tokenID: string }): { state: "ready" | "pending" | "none"; image?: string };
}
