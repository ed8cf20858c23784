import { render } from "preact";
import { Card, Shell } from "../../../../sdk/wallet/parts/common.js";

const wallet = `http://127.0.0.1:${location.port}/wallet/`;
const PLACES = [
  ["Wallet", wallet, "Sign in with any email address, then send, and manage apps, contacts and guardians."],
  ["Guarded wallet", `${wallet}?project=guarded`, "The same page for the project that enforces trustlists."],
  ["Console", `http://localhost:${location.port}/console/?project=dev`, "For a support desk. Sign in with the test account admin, support or viewer."],
  ["Inbox", "/inbox/", "All mail stays on this machine. Read sign-in codes and guardians' links here."],
  ["Example game", `http://localhost:${location.port}/example/`, "Asks once, and then each move is a transaction under a session."],
  ["API reference", "/api/", "Every route and event, with its fields. Requests can be sent to this stack from the page."],
  ["Trustlists", "/trustlists/", "Lists, entries and pending changes. The access key is dev-access-key."],
];

render(
  <Shell name="Keystead" wide>
    <h1>The local stack is running</h1>
    <Card title="Pages">
      <ul class="rows">
        {PLACES.map(([name, href, about]) => (
          <li>
            <div class="grow">
              <a href={href}>
                <strong>{name}</strong>
              </a>
              <p class="quiet">{about}</p>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  </Shell>,
  document.body,
);
