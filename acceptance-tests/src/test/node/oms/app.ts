// An app that was written for the OMS SDK, and points it at Keystead.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { eventually, inbox, info, newEmail, url } from "../stack.ts";
import type { Client, Sdk, SdkError } from "./surface.ts";

export const sdk = (await import(pathToFileURL(resolve(process.env.OMS_SDK ?? "")).href)) as Sdk;

export const network = {
  id: info.evm.chainId,
  name: "local",
  displayName: "Local",
  nativeTokenSymbol: "ETH",
  explorerUrl: "",
};

export function newClient(project = "dev", credentialSigner?: object, storage?: object): Client {
  return new sdk.OMSClient({
    projectId: project,
    publishableKey: `${project}-access-key`,
    environment: {
      walletApiUrl: url,
      indexerUrlTemplate: `${url}/indexer/{value}/rpc/Indexer/`,
      auth: { oidcProviders: { local: info.oidc } },
    },
    redirectAuthStorage: new sdk.MemoryStorageManager(),
    credentialSigner,
    storage,
  });
}

export async function requestCode(client: Client, email: string): Promise<string> {
  const earlier = (await inbox(email)).length;
  await client.wallet.startEmailAuth({ email });
  return eventually(async () => {
    const [newest, ...rest] = await inbox(email);
    assert.ok(newest && rest.length === earlier, "no new mail");
    return newest.subject.slice(0, 6);
  });
}

export async function signIn(client = newClient(), email = newEmail()) {
  const result = await client.wallet.completeEmailAuth({ code: await requestCode(client, email) });
  return {
    wallet: client.wallet,
    indexer: client.indexer,
    email,
    address: result.walletAddress,
    walletId: result.wallet.id,
    credential: result.credential,
  };
}

export type User = Awaited<ReturnType<typeof signIn>>;

/** The error of a call that the server must refuse with this code. */
export async function refusal(serverCode: number, call: Promise<unknown>): Promise<SdkError> {
  const error = await call.then(
    () => assert.fail(`The call passed, and was to fail with ${serverCode}`),
    (thrown: unknown) => thrown as SdkError,
  );
  assert.equal(error.upstreamError?.code, serverCode, error.message);
  return error;
}
