import type { Network } from "../../src/core/server.js";
import type { Device, Wallet } from "../auth/device.js";

/** What every tab of the home screen shows: one of the signed-in user's wallets, on one network. */
export interface TabProps {
  device: Device;
  network: Network;
  wallet: Wallet;
}
