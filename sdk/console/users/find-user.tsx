import { useState } from "preact/hooks";
import { Card, ErrorNotice, Heading } from "../../wallet/parts/common.js";
import { useAction } from "../../wallet/parts/hooks.js";
import { Refusal, type Api } from "../api/client.js";
import type { User } from "../api/types.js";
import { useDesk } from "../parts/desk.js";
import { ExportButton } from "../parts/list.js";
import { nameOfUser, USERS_CSV } from "./accounts.js";

const ID = /^(?:did:privy:)?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;

/** An app's own id may look like any of the others, so it is always tried too, and the text may name two users. */
async function find(api: Api, text: string) {
  const id = ID.exec(text)?.[1];
  const lookups = [
    { by: "your own id", user: api.post<User>("users/custom_auth/id", { custom_user_id: text }) },
    ...(id ? [{ by: "id", user: api.get<User>(`users/${id}`) }] : []),
    ...(text.includes("@") ? [{ by: "email", user: api.post<User>("users/email/address", { address: text }) }] : []),
    ...(/^0x/i.test(text) ? [{ by: "wallet address", user: api.post<User>("users/wallet/address", { address: text }) }] : []),
  ];
  const outcomes = await Promise.allSettled(lookups.map(async ({ by, user }) => ({ by, user: await user })));
  const found = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
  const problem = outcomes.find((outcome) => outcome.status === "rejected" && !(outcome.reason instanceof Refusal && outcome.reason.status === 404));
  if (found.length === 0) throw problem?.status === "rejected" ? problem.reason : new Error("No user has that email, id or wallet address.");
  return found;
}

export function FindUser() {
  const { api, can } = useDesk();
  const action = useAction();
  const [matches, setMatches] = useState<{ by: string; user: User }[]>([]);
  const search = action.submit(async (field) => {
    setMatches([]);
    const found = await find(api, field("text"));
    const [only, other] = new Set(found.map(({ user }) => user.id));
    if (other === undefined) location.hash = `users/${only}`;
    else setMatches(found);
  });
  return (
    <>
      <Heading>Find a user</Heading>
      <form class="card stack" role="search" onSubmit={search}>
        <div class="with-button">
          <label>
            Email, your own id, Keystead's id or wallet address
            <input name="text" required maxLength={255} autocomplete="off" autocapitalize="none" spellcheck={false} />
          </label>
          <button class="primary" disabled={action.busy}>
            Find
          </button>
        </div>
        <ErrorNotice error={action.error} />
      </form>
      {matches.length > 0 && (
        <Card title="More than one user matches">
          <ul class="rows">
            {matches.map(({ by, user }) => (
              <li>
                <a href={`#users/${user.id}`}>{nameOfUser(user)}</a>
                <span class="quiet">by {by}</span>
              </li>
            ))}
          </ul>
        </Card>
      )}
      {can("list_users") && (
        <Card title="All users">
          <p class="quiet">The file has each user's email, ids, wallets and metadata. An erasure cannot reach a copy that you keep.</p>
          <div class="actions">
            <ExportButton label="Export users as CSV" path="users" format={USERS_CSV} />
          </div>
        </Card>
      )}
    </>
  );
}
