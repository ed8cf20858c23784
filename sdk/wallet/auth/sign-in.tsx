import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Project, Server } from "../../src/core/server.js";
import { Await, ErrorNotice, Shell } from "../parts/common.js";
import { useAction, useLoaded, type Loaded } from "../parts/hooks.js";
import { answerCode, sendCode, signInWith, type Attempt } from "./authentication.js";
import { Device, storedSignIn } from "./device.js";

interface Props {
  server: Server;
  /** Why the user is asked to sign in. */
  lead: ComponentChildren;
}

/** Shows its children to a signed-in user, and the sign-in to anyone else. */
export function SignedIn({ server, lead, children }: Props & { children: (device: Device) => ComponentChildren }) {
  const device: Loaded<Device | false> = useLoaded("device", async () => {
    const user = await storedSignIn(server).read();
    return user ? new Device(server, user, device.reload) : false;
  });
  return <Await loaded={device}>{(found) => (found ? children(found) : <SignIn server={server} lead={lead} onDone={device.reload} />)}</Await>;
}

function SignIn({ server, lead, onDone }: Props & { onDone: () => void }) {
  const [sent, setSent] = useState<{ email: string; attempt: Attempt }>();
  const [waiting, setWaiting] = useState<AbortController>();
  const action = useAction();

  const useProvider = (provider: Project["providers"][number]) => {
    const tab = open("", "_blank", "popup,width=500,height=680");
    const cancel = new AbortController();
    action.run(async () => {
      if (!tab) throw new Error("The browser blocked the sign-in window. Allow pop-ups and try again.");
      setWaiting(cancel);
      try {
        await signInWith(server, provider, tab, cancel.signal);
        onDone();
      } finally {
        tab.close();
        setWaiting(undefined);
      }
    });
  };

  return (
    <Shell name={server.project.name}>
      {sent ? (
        <form key="code" class="card stack" onSubmit={action.submit((field) => answerCode(server, sent.attempt, field("code")).then(onDone))}>
          <h1>Check your email</h1>
          <p>
            We sent a six-digit code to <strong>{sent.email}</strong>. It works for 10 minutes.
          </p>
          <label>
            Code
            <input name="code" inputMode="numeric" autoComplete="one-time-code" required ref={(input) => input?.focus()} />
          </label>
          <ErrorNotice error={action.error} />
          <button class="primary" disabled={action.busy}>
            Sign in
          </button>
          <button type="button" class="plain" onClick={() => action.run(() => Promise.resolve(setSent(undefined)))}>
            Start again
          </button>
        </form>
      ) : (
        <form
          key="email"
          class="card stack"
          onSubmit={action.submit(async (field) => setSent({ email: field("email"), attempt: await sendCode(server, field("email")) }))}
        >
          <h1>Sign in to your wallet</h1>
          <p>{lead}</p>
          <label>
            Email
            <input name="email" type="email" autoComplete="email" required autoFocus />
          </label>
          <ErrorNotice error={action.error} />
          <button class="primary" disabled={action.busy}>
            Email me a code
          </button>
          {server.project.providers.map((provider) => (
            <button type="button" disabled={action.busy} onClick={() => useProvider(provider)}>
              Continue with {provider.name}
            </button>
          ))}
          {waiting && (
            <button type="button" class="plain" onClick={() => waiting.abort()}>
              Stop waiting for the other window
            </button>
          )}
        </form>
      )}
    </Shell>
  );
}
