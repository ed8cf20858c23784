import type { Address } from "viem";

/** What the backend tells the page. None of it is secret. */
export interface Settings {
  keysteadUrl: string;
  projectId: string;
  accessKey: string;
  chainId: number;
  token: Address;
  shop: Address;
}
