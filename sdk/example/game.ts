// The game's side of the chain. An app would import the SDK as "@keystead/sdk".
import { KeysteadWallet } from "../src/index.js";

/** The selector of `boards(address)`. */
const BOARDS = "0x49a852e5";
export const LIGHTS = 16;

const { evm } = (await (await fetch("/dev/info")).json()) as { evm: { rpcUrl: string; game: string; token: string } };

export const wallet = KeysteadWallet.init({
  appName: "Lights Out",
  environment: "dev",
  // The stack serves this page at localhost and the wallet at 127.0.0.1, so they are two origins, as in production.
  url: `http://127.0.0.1:${location.port}`,
  projectId: new URLSearchParams(location.search).get("project") ?? "dev",
  sessionParams: {
    allowedMethods: [
      { contract: evm.game, selector: "newGame()" },
      { contract: evm.game, selector: "press(uint8)" },
    ],
    validityDays: 7,
  },
});

export const newGame = { to: evm.game, method: "newGame()" };
export const press = (light: number) => ({ to: evm.game, method: "press(uint8)", args: [light] });
export const takeTokens = { to: evm.token, method: "transfer(address,uint256)", args: [evm.game, 1] };

export async function boardOf(player: string) {
  const call = { to: evm.game, data: BOARDS + player.slice(2).padStart(64, "0") };
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "eth_call", params: [call, "latest"] });
  const response = await fetch(evm.rpcUrl, { method: "POST", headers: { "Content-Type": "application/json" }, body });
  const { result } = (await response.json()) as { result: string };
  return { lights: Number(result.slice(0, 66)), moves: Number(`0x${result.slice(66)}`) };
}
