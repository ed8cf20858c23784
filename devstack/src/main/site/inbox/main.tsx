import { render } from "preact";
import { useState } from "preact/hooks";
import { Await, Card, Shell } from "../../../../../sdk/wallet/parts/common.js";
import { useLoaded } from "../../../../../sdk/wallet/parts/hooks.js";

const REFRESH_MS = 1500;
/** Only the stack's own approval links become links, as the rest of a mail may be anyone's words. */
const LINK = new RegExp(`(http://127\\.0\\.0\\.1:${location.port}/wallet/(?:approve|refuse)/\\S+)`);

async function mailTo(address: string) {
  if (!address.includes("@")) return [];
  const response = await fetch(`/dev/mail?to=${encodeURIComponent(address)}`);
  if (!response.ok) throw new Error("The stack did not answer.");
  return (await response.json()) as { subject: string; text: string }[];
}

function Inbox() {
  const [address, setAddress] = useState(new URLSearchParams(location.search).get("to") ?? "");
  const mails = useLoaded(address, () => mailTo(address), REFRESH_MS);
  return (
    <Shell name="Keystead" wide>
      <h1>Inbox</h1>
      <label>
        Mail for
        <input type="email" value={address} autoFocus placeholder="ada@example.com" onInput={(event) => setAddress(event.currentTarget.value)} />
      </label>
      <Await loaded={mails}>
        {(all) =>
          all.length === 0 ? (
            <p class="empty">No mail for this address yet.</p>
          ) : (
            all.map(({ subject, text }) => (
              <Card title={subject}>
                <pre tabIndex={0}>{text.split(LINK).map((part, index) => (index % 2 === 1 ? <a href={part}>{part}</a> : part))}</pre>
              </Card>
            ))
          )
        }
      </Await>
    </Shell>
  );
}

render(<Inbox />, document.body);
