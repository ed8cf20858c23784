import type { ComponentChildren } from "preact";
import { Fragment } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { OidcProvider } from "../../src/api/project.js";
import { ErrorNotice, Shell } from "../parts/common.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { PasskeySignIn } from "../passkeys/passkey-sign-in.js";
import { CodeForm, sendCode } from "./code-form.js";
import { EndingNotice } from "./ending-notice.js";
import type { PageClient } from "./page-client.js";
import { signInWith } from "./provider-window.js";

const CHECK_EVERY_MS = 15_000;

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
  useEffect(() => auth.user && keepChecking(client), [client, auth.user?.credentialId]);
  if (auth.status === "loading") return null;
  return auth.user ? <Fragment key={auth.user.credentialId}>{children}</Fragment> : <SignIn client={client} lead={lead} />;
}

/** Any request shows that a sign-in has ended, and a screen that makes none would go on looking normal. Gives a function that stops it. */
function keepChecking(client: PageClient) {
  const check = () => void (document.hidden || client.call("ListWallets", { page: { limit: 1 } }).catch(() => undefined));
  const timer = setInterval(check, CHECK_EVERY_MS);
  document.addEventListener("visibilitychange", check);
  return () => {
    clearInterval(timer);
    document.removeEventListener("visibilitychange", check);
  };
}

function SignIn({ client, lead }: Props) {
  // A phone may reload the page while the user reads the mail.
  const read = async () => ({ ending: await client.signInEnd.read(), sentTo: await client.signIn.pendingEmail().catch(() => undefined) });
  const { value, reload } = useLoaded("sign-in", read);
  useEffect(() => client.signInEnd.subscribe(reload), [client]);
  if (!value) return null;
  const { ending, sentTo } = value;
  return (
    <Shell name={client.project.name}>
      {sentTo === undefined ? (
        <Choices client={client} lead={ending ? <EndingNotice ending={ending} /> : <p>{lead}</p>} email={ending?.email} onSent={reload} />
      ) : (
        <CodeForm client={client} email={sentTo} onBack={reload} />
      )}
    </Shell>
  );
}

function Choices({ client, lead, email, onSent }: Props & { email?: string; onSent: () => void }) {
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
    <form class="card stack" onSubmit={action.submit((field) => sendCode(client, field("email")).then(onSent))}>
      <h1>Sign in to your wallet</h1>
      {lead}
      <label>
        Email
        <input name="email" type="email" autoComplete="email" defaultValue={email} required autoFocus />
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
      <PasskeySignIn client={client} />
      {waiting && (
        <button type="button" class="plain" onClick={() => waiting.abort()}>
          Stop waiting for the other window
        </button>
      )}
    </form>
  );
}
