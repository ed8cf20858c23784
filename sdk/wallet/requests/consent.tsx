import type { ComponentChildren } from "preact";
import { userRefused, type KeysteadError } from "../../src/core/errors.js";
import { Heading, ErrorNotice } from "../parts/common.js";
import { useAction, useClickDelay } from "../parts/hooks.js";
import type { IncomingRequest } from "./opener.js";
import { appNameOf, isAppsMistake } from "./request.js";

export const siteOf = ({ origin }: IncomingRequest) => origin.replace(/^https:\/\//, "");

/** Shows which app makes the request. Its origin comes first, because an app can give itself any name. */
export function Requester({ incoming, wants }: { incoming: IncomingRequest; wants: string }) {
  return (
    <section class="card stack tight">
      <Heading>
        {siteOf(incoming)} {wants}
      </Heading>
      <p class="quiet">It calls itself “{appNameOf(incoming)}”.</p>
    </section>
  );
}

export function CloseButton({ label = "Close" }: { label?: string }) {
  return <button onClick={() => close()}>{label}</button>;
}

export interface ConsentProps {
  incoming: IncomingRequest;
  label: string;
  /** Absent until there is something to agree to. */
  agree?: () => Promise<unknown>;
  /** Why the request cannot be done now. The app is told this, and not that the user refused. */
  problem?: KeysteadError;
  children?: ComponentChildren;
}

/**
 * The buttons to accept or refuse. Against clickjacking, the accept button is disabled for a moment after the window gains focus. The
 * buttons come last and do not float, so the user scrolls past every term to reach them.
 */
export function ConsentButtons({ incoming, label, agree, problem, children }: ConsentProps) {
  const action = useAction();
  const ready = agree !== undefined;
  const clickable = useClickDelay(ready);

  const accept = async () => {
    await incoming.requireApp();
    await agree?.().catch((failure: unknown) => {
      if (!isAppsMistake(failure)) throw failure;
      incoming.fail(failure);
    });
  };
  return (
    <div class="stack">
      <ErrorNotice error={action.error} />
      {children}
      <div class="pair">
        <button disabled={action.busy} onClick={() => incoming.refuse(problem ?? userRefused())}>
          {problem ? "Close" : "Refuse"}
        </button>
        <button class="primary" disabled={!ready || !clickable || action.busy} onClick={() => action.run(accept)}>
          {action.busy ? "Working…" : label}
        </button>
      </div>
    </div>
  );
}
