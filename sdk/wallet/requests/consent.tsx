import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { userRefused } from "../../src/errors.js";
import { sameAddress } from "../../src/networks.js";
import type { Network } from "../../src/server.js";
import type { Device } from "../device.js";
import { Heading, Problem } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";
import type { Asked } from "./opener.js";

const SETTLING_MS = 600;
const MAX_NAME_LENGTH = 60;

export interface RequestProps<R> {
  asked: Asked;
  request: R;
  network: Network;
  device: Device;
}

export const appNameOf = (asked: Asked) => String(asked.message.request.appName).replace(/\p{C}/gu, "").slice(0, MAX_NAME_LENGTH);

export async function walletAt(device: Device, address: string) {
  const wallet = (await device.wallets()).find((each) => sameAddress(each.address, address));
  if (!wallet) throw new Error("The app is connected to a wallet that is not this user's. Connect it again.");
  return wallet;
}

/** Who asks. The origin leads, since an app chooses its own name. */
export function Asker({ asked, wants }: { asked: Asked; wants: string }) {
  return (
    <section class="card stack tight">
      <p>
        <span class="badge">Verified origin</span>
      </p>
      <Heading>
        {asked.origin.replace(/^https:\/\//, "")} {wants}
      </Heading>
      <p class="quiet">It calls itself “{appNameOf(asked)}”.</p>
    </section>
  );
}

/**
 * Agreeing is possible only after a moment on show, so that a click meant for the app's page cannot land on it.
 * The buttons come last and do not float, so every term is scrolled past before them.
 */
export function Decision(props: { asked: Asked; label: string; agree?: () => Promise<unknown>; children?: ComponentChildren }) {
  const action = useAction();
  const [settled, setSettled] = useState(false);
  const ready = props.agree !== undefined;
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = () => {
      setSettled(false);
      clearTimeout(timer);
      timer = setTimeout(() => setSettled(true), SETTLING_MS);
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
      <Problem error={action.error} />
      {props.children}
      <div class="pair">
        <button disabled={action.busy} onClick={() => props.asked.refuse(userRefused())}>
          Refuse
        </button>
        <button class="primary" disabled={!ready || !settled || action.busy} onClick={() => props.agree && action.run(props.agree)}>
          {action.busy ? "Working…" : props.label}
        </button>
      </div>
    </div>
  );
}
