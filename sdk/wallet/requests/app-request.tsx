import type { ComponentChildren } from "preact";
import type { Network } from "../../src/api/project.js";
import { invalidRequest, KeysteadError } from "../../src/core/errors.js";
import { findNetwork, sameAddress } from "../../src/core/networks.js";
import { AccountMenu } from "../auth/account-menu.js";
import type { PageClient } from "../auth/page-client.js";
import { SignedIn } from "../auth/sign-in.js";
import { Await, Card, Details, ErrorNotice, Heading, Shell } from "../parts/common.js";
import { titleOf } from "../parts/format.js";
import { messageOf, useLoaded } from "../parts/hooks.js";
import { LockNotice } from "../protection/lock-notice.js";
import { Connect } from "./connect.js";
import { CloseButton, ConsentButtons, Requester, siteOf } from "./consent.js";
import { ForeignSignIn, readMessage, SignMessage } from "./message.js";
import { receiveRequest, type IncomingRequest } from "./opener.js";
import { isAppsMistake, useRequestState, type RequestProps } from "./request.js";
import { SendTransaction } from "./transaction.js";
import { SignTypedData } from "./typed-data.js";
import { ShareAddress } from "./wallet-choice.js";

const FAMILIES: Partial<Record<string, Network["family"] | "any">> = {
  connect: "any",
  shareAddress: "any",
  switchChain: "any",
  signTypedData: "any",
  signMessage: "ethereum",
  send: "ethereum",
  invoke: "starknet",
};

/** Checks what needs no sign-in. If the request is wrong, the app is told, and there is no network. */
function check(incoming: IncomingRequest, networks: readonly Network[]) {
  const { message } = incoming;
  try {
    const network = findNetwork(networks, String((message.request as typeof message.request | undefined)?.network));
    if (!network) throw invalidRequest("network is not a network of this server.", "network");
    if (![network.family, "any"].includes(FAMILIES[message.kind] ?? "")) throw invalidRequest(`This wallet cannot answer ${String(message.kind)} on that network.`, "kind");
    const signIn = message.kind === "signMessage" ? readMessage(message.request, incoming) : undefined;
    return { network, foreign: signIn?.kind === "foreign" ? signIn : undefined };
  } catch (failure) {
    if (!(failure instanceof KeysteadError)) throw failure;
    incoming.fail(failure);
    return {};
  }
}

/** The pop-up: one request from one app, and the user's answer. */
export function AppRequest({ client }: { client: PageClient }) {
  const { name, networks } = client.project;
  const loaded = useLoaded("request", async () => {
    const incoming = await receiveRequest(client.project);
    return { incoming, ...check(incoming, networks) };
  });
  if (!loaded.value) {
    return <Shell name={name}>{loaded.error ? <Ending title="There is nothing to answer" error={loaded.error} /> : <Await loaded={loaded}>{() => null}</Await>}</Shell>;
  }

  const { incoming, network, foreign } = loaded.value;
  return (
    <WhileAsked name={name} incoming={incoming}>
      {foreign ? (
        <Shell name={name}>
          <ForeignSignIn incoming={incoming} domain={foreign.domain} />
        </Shell>
      ) : !network ? null : incoming.message.kind === "switchChain" ? (
        <Shell name={name}>
          <SwitchChain incoming={incoming} network={network} />
        </Shell>
      ) : (
        <SignedIn client={client} lead={`${incoming.origin} wants to use your wallet. You will see what it asks for before you decide.`}>
          <RequestScreen incoming={incoming} network={network} client={client} />
        </SignedIn>
      )}
    </WhileAsked>
  );
}

function Ending({ title, error, children }: { title: string; error?: string; children?: ComponentChildren }) {
  return (
    <section class="card stack">
      <Heading>{title}</Heading>
      <ErrorNotice error={error} />
      {children}
      <CloseButton />
    </section>
  );
}

/** Replaces the request once it cannot be answered. It is only hidden while the app is gone, since a frozen page may come back. */
function WhileAsked({ name, incoming, children }: { name: string; incoming: IncomingRequest; children: ComponentChildren }) {
  const state = useRequestState(incoming);
  if (state.phase === "failed") {
    return (
      <Shell name={name}>
        {isAppsMistake(state.failure) ? (
          <Ending title="The app's request has a mistake">
            <p>Nothing was signed or sent. {siteOf(incoming)} has been told what is wrong, and only its makers can fix it.</p>
          </Ending>
        ) : (
          <Ending title="This did not go through" error={messageOf(state.failure)}>
            <p>The app has been told. You can try again from there.</p>
          </Ending>
        )}
      </Shell>
    );
  }
  return (
    <>
      {state.phase === "gone" && (
        <Shell name={name}>
          <Ending title="The app has gone">
            <p>{siteOf(incoming)} was closed or reloaded, and no longer waits for an answer. Nothing was allowed, signed or sent. Start again from the app.</p>
          </Ending>
        </Shell>
      )}
      <div hidden={state.phase === "gone"}>{children}</div>
    </>
  );
}

function RequestScreen(props: Omit<RequestProps<unknown>, "request">) {
  const { client, incoming, network } = props;
  const { message } = incoming;
  const { phase } = useRequestState(incoming);
  const address = "address" in message.request ? String(message.request.address) : undefined;
  const wallets = useLoaded("wallets", () => client.listWallets()).value;
  const wallet = wallets?.find((each) => each.type === network.family && (address === undefined || sameAddress(each.address, address)));
  return (
    <Shell name={client.project.name} aside={phase === "open" && <AccountMenu client={client} />}>
      {wallet && <LockNotice client={client} wallet={wallet} network={network} />}
      {message.kind === "connect" && <Connect {...props} request={message.request} />}
      {message.kind === "shareAddress" && <ShareAddress {...props} request={message.request} />}
      {message.kind === "signMessage" && <SignMessage {...props} request={message.request} />}
      {message.kind === "signTypedData" && <SignTypedData {...props} request={message.request} />}
      {(message.kind === "invoke" || message.kind === "send") && <SendTransaction {...props} request={message.request} />}
    </Shell>
  );
}

function SwitchChain({ incoming, network }: { incoming: IncomingRequest; network: Network }) {
  return (
    <>
      <Requester incoming={incoming} wants={`wants to switch to ${titleOf(network)}`} />
      <Card title="What changes">
        <Details items={[{ label: "New network", value: titleOf(network) }]} />
        <p>The app's open requests and quotes are cancelled. What you allowed on one chain does not count on another.</p>
      </Card>
      <ConsentButtons incoming={incoming} label="Switch" agree={() => Promise.resolve(incoming.answer(true))} />
    </>
  );
}
