import type { ComponentChildren } from "preact";
import { Fragment } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { OidcProvider } from "../../src/api/project.js";
import { ErrorNotice, Shell } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";
import type { PageClient } from "./page-client.js";
import { signInWith } from "./provider-window.js";

interface Props {
  client: PageClient;
  /** Why the user is asked to sign in. */
  lead: ComponentChildren;
}

/** Shows its children to a signed-in user, and the sign-in to anyone else. Another user gets new children. */
export function SignedIn({ client, lead, children }: Props & { children: ComponentChildren }) {
  const [auth, setAuth] = useState(client.auth.current);
  useEffect(() => {
    setAuth(client.auth.current);
    return client.auth.subscribe(setAuth);
  }, [client]);
  if (auth.status === "loading") return null;
  return auth.user ? <Fragment key={auth.user.credentialId}>{children}</Fragment> : <SignIn client={client} lead={lead} />;
}

function SignIn({ client, lead }: Props) {
  const [sent, setSent] = useState<{ email: string }>();
  const [waiting, setWaiting] = useState<AbortController>();
  const action = useAction();

  const useProvider = (provider: OidcProvider) => {
    const tab = open("", "_blank", "popup,width=500,height=680");
    const cancel = new AbortController();
    action.run(async () => {
      if (!tab) throw new Error("The browser blocked the sign-in window. Allow pop-ups and try again.");
      setWaiting(cancel);
      try {
        await signInWith(client, provider, tab, cancel.signal);
      } finally {
        tab.close();
        setWaiting(undefined);
      }
    });
  };

  return (
    <Shell name={client.project.name}>
      {sent ? (
        <form key="code" class="card stack" onSubmit={action.submit((field) => client.signIn.completeEmail(field("code")))}>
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
          onSubmit={action.submit((field) => client.signIn.startEmail(field("email")).then(() => setSent({ email: field("email") })))}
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
          {client.project.providers.map((provider) => (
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
