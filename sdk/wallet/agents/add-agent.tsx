import { useState } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import type { Wallet } from "../../src/api/wallets.js";
import { isUnclear } from "../../src/core/retries.js";
import type { PageClient } from "../auth/page-client.js";
import { ErrorNotice, Heading } from "../parts/common.js";
import { Dialog } from "../parts/dialog.js";
import { shortAddress, titleOf } from "../parts/format.js";
import { useAction, useCopy } from "../parts/hooks.js";
import { newDraft } from "./draft.js";
import { TermsFields } from "./terms-fields.js";
import { reviewDraft, TermsReview, type Reviewed } from "./terms-review.js";

const MAX_NAME_LENGTH = 60;

interface Props {
  client: PageClient;
  network: Network;
  wallet: Wallet;
  /** Called when the wallet may have a new agent. */
  onChange: () => void;
  onClose: () => void;
}

function Token({ url, token, onClose }: { url: string; token: string; onClose: () => void }) {
  const { copied, refused, copy } = useCopy();
  const server = { type: "http", url: `${url}/agent/mcp`, headers: { Authorization: `Bearer ${token}` } };
  const configuration = JSON.stringify({ mcpServers: { wallet: server } }, null, 2);
  return (
    <>
      <Heading>Give the agent its token</Heading>
      <p class="notice warning">You will not see it again. Whoever has it can spend within the agent's limits, so keep it out of chats and prompts.</p>
      {[
        { label: "Token", text: token },
        { label: "Configuration", text: configuration },
      ].map(({ label, text }) => (
        <section class="stack tight" aria-label={label}>
          <div class="bar">
            <h2>{label}</h2>
            <button class="small" aria-live="polite" onClick={() => copy(text)}>
              {copied === text ? "Copied" : `Copy ${label.toLowerCase()}`}
            </button>
          </div>
          <pre class="address">{text}</pre>
        </section>
      ))}
      <p class="quiet">The configuration goes in the MCP settings of the agent's app.</p>
      {refused && (
        <p class="notice warning" role="alert">
          The browser did not allow copying. Select the text and copy it yourself.
        </p>
      )}
      <button class="primary" onClick={onClose}>
        Done
      </button>
    </>
  );
}

/** Makes an agent whose token the user passes on. */
export function AddAgent({ client, network, wallet, onChange, onClose }: Props) {
  const [name, setName] = useState("");
  const [draft, setDraft] = useState(() => newDraft(network));
  const [reviewed, setReviewed] = useState<Reviewed>();
  const [token, setToken] = useState<string>();
  const action = useAction();

  const create = async ({ terms }: Reviewed) => {
    try {
      setToken((await client.createAgent({ ...terms, name: name.trim() })).token);
    } catch (cause) {
      if (!isUnclear(cause)) throw cause;
      throw new Error("The token did not arrive. Try again. If the agent is then listed twice, revoke the older one, whose token nobody has.", { cause });
    } finally {
      onChange();
    }
  };

  return (
    <Dialog label="Add an agent" onClose={onClose}>
      {token !== undefined ? (
        <Token url={client.project.url} token={token} onClose={onClose} />
      ) : reviewed ? (
        <>
          <Heading>Add “{name.trim()}”?</Heading>
          <TermsReview reviewed={reviewed} label="Add agent" agree={() => create(reviewed)} onBack={() => setReviewed(undefined)} />
        </>
      ) : (
        <form class="stack" onSubmit={action.submit(async () => setReviewed(await reviewDraft(client, network, wallet, name.trim(), draft)))}>
          <Heading>Add an agent</Heading>
          <p class="quiet">
            It will pay from {shortAddress(wallet.address)} on {titleOf(network)}.
          </p>
          <label>
            Name
            <input required maxLength={MAX_NAME_LENGTH} autoComplete="off" value={name} onInput={(event) => setName(event.currentTarget.value)} />
          </label>
          <TermsFields network={network} draft={draft} onChange={setDraft} />
          <ErrorNotice error={action.error} />
          <div class="pair">
            <button type="button" onClick={onClose}>
              Cancel
            </button>
            <button class="primary" disabled={action.busy}>
              Review
            </button>
          </div>
        </form>
      )}
    </Dialog>
  );
}
