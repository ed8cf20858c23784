// A user who is signed in from Node, through the SDK's client.
import { createClient, type Call, type Family, type Rpc } from "../../../../sdk/src/client.ts";
import { execute, prepare } from "../../../../sdk/src/core/sending.ts";
import { eventually, getJson, info, newEmail, url } from "./stack.ts";

export const STRK = "0x04718f5a0fc34cc1af16a1cdee98ffb20c31f5cd61d6ab07201858f4287c938d";
export const needsDevnet = { skip: !info.starknet && "starknet-devnet is not installed" };

/** The first group of the pattern, in the newest mail that has it. */
export const fromMail = (email: string, pattern: RegExp) =>
  eventually(async () => {
    const mails = await getJson<{ subject: string; text: string }[]>(`${url}/dev/mail?to=${encodeURIComponent(email)}`);
    const [found] = mails.flatMap(({ subject, text }) => pattern.exec(`${subject}\n${text}`)?.[1] ?? []);
    if (found === undefined) throw new Error(`No mail matches ${pattern}`);
    return found;
  });

export async function devnet<T>(method: string, params: object) {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  const response = await fetch(info.starknet?.rpcUrl ?? "", { method: "POST", headers: { "Content-Type": "application/json" }, body });
  return ((await response.json()) as { result: T }).result;
}

export const strkOf = async (address: string) => BigInt((await devnet<{ amount: string }>("devnet_getAccountBalance", { address, unit: "FRI" })).amount);

export async function newUser(projectId = "dev", walletType: Family = "ethereum") {
  const client = createClient({ url, projectId, accessKey: `${projectId}-access-key`, network: walletType === "starknet" ? "starknet-local" : "local" });
  const email = newEmail();
  await client.startEmailAuth({ email });
  const { wallet } = await client.completeEmailAuth({ code: await fromMail(email, /^(\d{6})/) });
  return { client, email, wallet };
}

export async function starknetUser(projectId: string) {
  const { client, email, wallet } = await newUser(projectId, "starknet");
  async function send(call: Call, as: Rpc = client.call) {
    const { txnId } = await prepare(as, { network: "starknet-local", walletId: wallet.id }, [call]);
    await execute(as, txnId, ({ state }) => state === "executed");
  }
  return { server: client.server, email, rpc: client.call, wallet, send };
}
