import type { Network } from "../../src/api/project.js";
import type { Wallet } from "../../src/api/wallets.js";
import type { PageClient } from "../auth/page-client.js";

/** What every tab of the home screen shows: one of the signed-in user's wallets, on one network. */
export interface TabProps {
  client: PageClient;
  network: Network;
  wallet: Wallet;
}
