import { useState } from "preact/hooks";
import type { ConnectorRequest } from "../../src/api/agents.js";
import type { Network } from "../../src/api/project.js";
import { KeysteadError } from "../../src/core/errors.js";
import { AccountMenu } from "../auth/account-menu.js";
import type { PageClient } from "../auth/page-client.js";
import { SignedIn } from "../auth/sign-in.js";
import { Await, Details, ErrorNotice, Heading, Shell } from "../parts/common.js";
import { shortAddress, titleOf } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { LockNotice } from "../protection/lock-notice.js";
import { newDraft } from "./draft.js";
import { TermsFields } from "./terms-fields.js";
import { reviewDraft, TermsReview, type Reviewed } from "./terms-review.js";

interface Props {
  client: PageClient;
  /** The query string of the connector's authorization request. */
  request: string;
}

interface Answer {
  allowed: boolean;
  url: string;
}

/** Who will get the access. It comes from the address that the code is sent to, and never from the client's name. */
function receiverOf({ destination: { kind, name } }: ConnectorRequest) {
  if (kind === "website") return name;
  return kind === "loopback" ? `A program on this device (${name})` : `The app that opens ${name} links`;
}

async function describe({ client, request }: Props) {
  try {
    return { asked: await client.server.open<ConnectorRequest>("/agent/oauth/request", { request }) };
  } catch (failure) {
    if (failure instanceof KeysteadError && !failure.retryable) return { problem: failure.message };
    throw failure;
  }
}

/** The consent screen of a connector. The browser leaves it only on the user's click, so no link can use it as a redirect. */
export function ConnectAgent(props: Props) {
  const { client } = props;
  const loaded = useLoaded("request", () => describe(props));
  const [answer, setAnswer] = useState<Answer>();
  const { asked, problem } = loaded.value ?? {};
  const [first, ...others] = client.project.networks.filter(({ hasNode }) => hasNode);
  const leave = (given: Answer) => {
    setAnswer(given);
    location.replace(given.url);
  };

  if (asked && first && !answer) {
    return (
      <SignedIn client={client} lead={`${receiverOf(asked)} wants to pay from your wallet. You will set its limits before you decide.`}>
        <Shell name={client.project.name} aside={<AccountMenu client={client} />}>
          <Consent {...props} asked={asked} networks={[first, ...others]} onAnswer={leave} />
        </Shell>
      </SignedIn>
    );
  }
  return (
    <Shell name={client.project.name}>
      <Await loaded={loaded}>
        {() =>
          answer ? (
            <section class="card stack">
              <Heading>{answer.allowed ? "You allowed the access" : "You refused the access"}</Heading>
              <p>
                If the agent's app does not open by itself, <a href={answer.url}>go back to it</a>.
              </p>
            </section>
          ) : (
            <section class="card stack">
              <Heading>This agent cannot connect</Heading>
              <p>Nothing was allowed. Remove the wallet from the agent's app, and add it again. If that does not help, the app's makers will need these details.</p>
              <Details items={[{ label: "Details", value: problem ?? "This server cannot send on any network." }]} />
            </section>
          )
        }
      </Await>
    </Shell>
  );
}

function Consent({ client, request, asked, networks, onAnswer }: Props & { asked: ConnectorRequest; networks: [Network, ...Network[]]; onAnswer: (answer: Answer) => void }) {
  const [network, setNetwork] = useState(networks[0]);
  const [walletId, setWalletId] = useState<string>();
  const [draft, setDraft] = useState(() => newDraft(network));
  const [reviewed, setReviewed] = useState<Reviewed>();
  const wallets = useLoaded(network.family, () => client.walletsOfType(network.family));
  const wallet = wallets.value?.find(({ id }) => id === walletId) ?? wallets.value?.[0];
  const action = useAction();

  const chooseNetwork = (id: string) => {
    const chosen = networks.find((each) => each.id === id) ?? network;
    setNetwork(chosen);
    setDraft({ ...draft, limits: newDraft(chosen).limits });
  };
  const review = async () => wallet && setReviewed(await reviewDraft(client, network, wallet, asked.clientName, draft));
  const allow = async ({ terms }: Reviewed) => onAnswer({ allowed: true, url: (await client.call("AuthorizeAgent", { ...terms, request })).redirectUrl });

  return (
    <>
      {wallet && <LockNotice key={`${network.id} ${wallet.id}`} client={client} wallet={wallet} network={network} />}
      <section class="card stack tight">
        <Heading key={reviewed ? "review" : "form"}>{receiverOf(asked)} wants to pay from your wallet</Heading>
        <p class="quiet">
          It calls itself “<bdi>{asked.clientName}</bdi>”. Nobody has checked that name.
        </p>
      </section>
      {reviewed ? (
        <section class="card stack">
          <TermsReview reviewed={reviewed} label="Allow" agree={() => allow(reviewed)} onBack={() => setReviewed(undefined)}>
            <p class="notice warning">
              <strong>{receiverOf(asked)}</strong> will get this access. Allow it only if you started connecting it yourself, just now, and not if someone sent you a link.
            </p>
          </TermsReview>
        </section>
      ) : (
        <form class="card stack" onSubmit={action.submit(review)}>
          <div class="pair roomy">
            <label>
              Network
              <select value={network.id} onChange={(event) => chooseNetwork(event.currentTarget.value)}>
                {networks.map((each) => (
                  <option value={each.id}>{titleOf(each)}</option>
                ))}
              </select>
            </label>
            <label>
              Wallet
              <select value={wallet?.id} onChange={(event) => setWalletId(event.currentTarget.value)}>
                {wallets.value?.map(({ id, address }) => (
                  <option value={id}>{shortAddress(address)}</option>
                ))}
              </select>
            </label>
          </div>
          <TermsFields network={network} draft={draft} onChange={setDraft} />
          <Await loaded={wallets}>{() => null}</Await>
          <ErrorNotice error={action.error} />
          <div class="pair">
            <button type="button" onClick={() => onAnswer({ allowed: false, url: asked.refusalUrl })}>
              Refuse
            </button>
            <button class="primary" disabled={!wallet || action.busy}>
              Review
            </button>
          </div>
        </form>
      )}
    </>
  );
}
