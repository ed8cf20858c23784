export type Family = "ethereum" | "starknet";

export interface Network {
  /** The chain id: decimal on an EVM chain, and text such as `SN_MAIN` on Starknet. */
  id: string;
  name: string;
  family: Family;
  symbol: string;
  hasNode: boolean;
  /** The block explorer, with no trailing slash. */
  explorerUrl?: string;
  /** Whether several EVM calls can be sent as one transaction. */
  batches?: boolean;
  tokens: { symbol: string; address: string; decimals: number }[];
}

export interface OidcProvider {
  name: string;
  issuer: string;
  clientId: string;
}

/** What `/v1/wallet/config` says of a project that has the wallet page. */
export interface Project {
  projectId: string;
  name: string;
  /** A `data:` URI. */
  logo?: string;
  /** As `#rrggbb`. */
  color?: string;
  accessKey: string;
  url: string;
  allowedOrigins: string[];
  providers: OidcProvider[];
  networks: [Network, ...Network[]];
}
