import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { userRefused } from "../../src/core/errors.js";
import { sameAddress } from "../../src/core/networks.js";
import type { Network } from "../../src/core/server.js";
import type { Device } from "../auth/device.js";
import { Heading, ErrorNotice } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";
import type { IncomingRequest } from "./opener.js";

const CLICK_DELAY_MS = 600;
const MAX_NAME_LENGTH = 60;

export interface RequestProps<R> {
  incoming: IncomingRequest;
  request: R;
  network: Network;
  device: Device;
}

export const appNameOf = (incoming: IncomingRequest) => String(incoming.message.request.appName).replace(/\p{C}/gu, "").slice(0, MAX_NAME_LENGTH);

export async function walletAt(device: Device, address: string) {
  const wallet = (await device.wallets()).find((each) => sameAddress(each.address, address));
  if (!wallet) throw new Error("The app is connected to a wallet that is not this user's. Connect it again.");
  return wallet;
}

/** Shows which app makes the request. Its origin comes first, because an app can give itself any name. */
export function Requester({ incoming, wants }: { incoming: IncomingRequest; wants: string }) {
  return (
    <section class="card stack tight">
      <p>
        <span class="badge">Verified origin</span>
      </p>
      <Heading>
        {incoming.origin.replace(/^https:\/\//, "")} {wants}
      </Heading>
      <p class="quiet">It calls itself “{appNameOf(incoming)}”.</p>
    </section>
  );
}

/**
 * The buttons to accept or refuse. Against clickjacking, the accept button is disabled for a moment after the window gains focus. The
 * buttons come last and do not float, so the user scrolls past every term to reach them.
 */
export function ConsentButtons(props: { incoming: IncomingRequest; label: string; agree?: () => Promise<unknown>; children?: ComponentChildren }) {
  const action = useAction();
  const [clickable, setClickable] = useState(false);
  const ready = props.agree !== undefined;
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = () => {
      setClickable(false);
      clearTimeout(timer);
      timer = setTimeout(() => setClickable(true), CLICK_DELAY_MS);
    };
    wait();
    addEventListener("focus", wait);
    return () => {
      clearTimeout(timer);
      removeEventListener("focus", wait);
    };
  }, [ready]);

  return (
    <div class="stack">
      <ErrorNotice error={action.error} />
      {props.children}
      <div class="pair">
        <button disabled={action.busy} onClick={() => props.incoming.refuse(userRefused())}>
          Refuse
        </button>
        <button class="primary" disabled={!ready || !clickable || action.busy} onClick={() => props.agree && action.run(props.agree)}>
          {action.busy ? "Working…" : props.label}
        </button>
      </div>
    </div>
  );
}
