// A user who is signed in from Node, through the browser SDK's own request code.
import { createHash } from "node:crypto";
import { newCredential } from "../../../../sdk/src/core/credential.ts";
import { execute, prepare, type Call, type Rpc } from "../../../../sdk/src/core/sending.ts";
import { Server } from "../../../../sdk/src/core/server.ts";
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

export async function starknetUser(projectId: string) {
  const [server, credential, email] = [await Server.at(url, projectId), await newCredential(), newEmail()];
  const rpc: Rpc = (method, request) => server.signed(credential, method, request);
  const byEmail = { identityType: "email", authMode: "otp" };
  const { verifier, challenge } = await rpc<{ verifier: string; challenge: string }>("CommitVerifier", { ...byEmail, handle: email });
  const answer = createHash("sha256").update(challenge + (await fromMail(email, /^(\d{6})/))).digest("base64url");
  await rpc("CompleteAuth", { ...byEmail, verifier, answer });
  const { wallet } = await rpc<{ wallet: { id: string; address: string } }>("CreateWallet", { type: "starknet" });

  async function send(call: Call, as: Rpc = rpc) {
    const network = server.project.networks.find(({ name }) => name === "starknet-local");
    if (!network) throw new Error("The stack has no Starknet node");
    const { txnId } = await prepare(as, network, wallet.id, [call]);
    await execute(as, txnId, ({ state }) => state === "executed");
  }
  return { server, email, rpc, wallet, send };
}
