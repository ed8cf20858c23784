import { useEffect, useState } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import { KeysteadError } from "../../src/core/errors.js";
import { sameAddress } from "../../src/core/networks.js";
import type { PageClient } from "../auth/page-client.js";
import { useLoaded } from "../parts/hooks.js";
import type { IncomingRequest } from "./opener.js";

const MAX_NAME_LENGTH = 60;
const APPS_MISTAKES = ["INVALID_REQUEST", "INVALID_ADDRESS", "INVALID_AMOUNT", "INVALID_CONFIG", "BATCH_LIMIT_EXCEEDED"];

export interface RequestProps<R> {
  incoming: IncomingRequest;
  request: R;
  network: Network;
  client: PageClient;
}

export const appNameOf = (incoming: IncomingRequest) => String(incoming.message.request.appName).replace(/\p{C}/gu, "").slice(0, MAX_NAME_LENGTH);

export async function walletAt(client: PageClient, address: string) {
  const wallet = (await client.listWallets()).find((each) => sameAddress(each.address, address));
  if (!wallet) throw new Error("The app is connected to a wallet of another account. Use that account here, or connect the app again.");
  return wallet;
}

/** Whether the request itself is wrong, so that nothing the user does can make it work. */
export const isAppsMistake = (failure: unknown): failure is KeysteadError => failure instanceof KeysteadError && APPS_MISTAKES.includes(failure.reason);

export function useRequestState(incoming: IncomingRequest) {
  const [state, setState] = useState(incoming.state);
  useEffect(() => {
    setState(incoming.state);
    return incoming.changes.add(setState);
  }, [incoming]);
  return state;
}

/**
 * Loads what a request's screen shows. A mistake in the request goes to the app at once. Any other refusal by the server is `problem`,
 * which the app is told if the user gives up.
 */
export function usePreview<T>(incoming: IncomingRequest, key: string, load: () => Promise<T>) {
  const [problem, setProblem] = useState<KeysteadError>();
  const loaded = useLoaded(key, async () => {
    setProblem(undefined);
    try {
      return await load();
    } catch (failure) {
      if (isAppsMistake(failure)) incoming.fail(failure);
      else if (failure instanceof KeysteadError) setProblem(failure);
      throw failure;
    }
  });
  return { ...loaded, problem };
}
