import { useState } from "preact/hooks";
import { createPasskey, getPasskey } from "../../src/client/passkeys.js";
import { base64Url } from "../../src/core/encoding.js";
import { ErrorNotice, Heading } from "../../wallet/parts/common.js";
import { useAction } from "../../wallet/parts/hooks.js";
import type { Api } from "../api/client.js";
import type { ConsoleView } from "../api/types.js";
import { leaveForProvider, type Started } from "./provider.js";

/** ES256, EdDSA and RS256. */
const ALGORITHMS = [-7, -8, -257];

async function signInByPasskey(api: Api) {
  const { attempt, challenge } = await api.console<Started>("start", { method: "passkey" });
  await api.console("sign-in", { attempt, credential: await getPasskey({ challenge, allowCredentials: [], userVerification: "required" }) });
}

async function makePasskey(api: Api, view: ConsoleView, email: string) {
  const { attempt, challenge } = await api.console<Started>("start", { method: "passkey" });
  const name = `${view.name} console (${email})`;
  const credential = await createPasskey({
    challenge,
    rp: { id: location.hostname, name: view.name },
    user: { id: base64Url(crypto.getRandomValues(new Uint8Array(16))), name, displayName: name },
    pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: "public-key", alg })),
    excludeCredentials: [],
    authenticatorSelection: { residentKey: "required", requireResidentKey: true, userVerification: "required" },
    attestation: "none",
    timeout: 300_000,
  });
  return (await api.console<{ passkey: string }>("new-passkey", { attempt, credential })).passkey;
}

function NewPasskey({ api, view }: { api: Api; view: ConsoleView }) {
  const action = useAction();
  const [passkey, setPasskey] = useState<string>();
  return (
    <details class="folded">
      <summary>Set up a passkey</summary>
      {passkey === undefined ? (
        <form class="stack" onSubmit={action.submit(async (field) => setPasskey(await makePasskey(api, view, field("email"))))}>
          <label>
            Your work email
            <input name="email" type="email" autocomplete="email" required />
          </label>
          <button disabled={action.busy}>Make a passkey</button>
          <ErrorNotice error={action.error} />
        </form>
      ) : (
        <div class="stack tight" role="status">
          <p>Give this public key to your operator. It signs you in once they have added it to your passkeys in the settings.</p>
          <p class="address long mono">{passkey}</p>
        </div>
      )}
    </details>
  );
}

export function SignIn({ api, view, problem, onSignedIn }: { api: Api; view: ConsoleView; problem?: string; onSignedIn: () => void }) {
  const action = useAction();
  const { provider } = view;
  const passkeyPage = new URL(`${view.passkeyUrl}?project=${view.projectId}`);
  const passkeysWork = passkeyPage.origin === location.origin;
  return (
    <section class="card stack">
      <Heading>Sign in to the console</Heading>
      <p class="quiet">For the staff of {view.name}. All that you do here is recorded.</p>
      {provider && (
        <button type="button" class="primary" disabled={action.busy} onClick={() => action.run(() => leaveForProvider(api, provider))}>
          Continue with {provider.name}
        </button>
      )}
      {passkeysWork && (
        <button type="button" disabled={action.busy} onClick={() => action.run(() => signInByPasskey(api).then(onSignedIn))}>
          Sign in with a passkey
        </button>
      )}
      <ErrorNotice error={action.error ?? problem} />
      {passkeysWork ? (
        <NewPasskey api={api} view={view} />
      ) : (
        <p class="quiet">
          Passkeys work at <a href={passkeyPage.href}>{passkeyPage.host}</a>.
        </p>
      )}
    </section>
  );
}
