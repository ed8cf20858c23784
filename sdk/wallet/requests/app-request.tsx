import { findNetwork } from "../../src/core/networks.js";
import type { Network, Server } from "../../src/core/server.js";
import type { Device } from "../auth/device.js";
import { SignedIn } from "../auth/sign-in.js";
import { Await, Card, Details, ErrorNotice, Shell } from "../parts/common.js";
import { titleOf } from "../parts/format.js";
import { useLoaded } from "../parts/hooks.js";
import { Connect } from "./connect.js";
import { Requester, ConsentButtons } from "./consent.js";
import { Invoke } from "./invoke.js";
import { receiveRequest, type IncomingRequest } from "./opener.js";
import { SignTypedData } from "./typed-data.js";

/** The pop-up: one request from one app, and the user's answer. */
export function AppRequest({ server }: { server: Server }) {
  const { name, networks } = server.project;
  const loaded = useLoaded("request", async () => {
    const incoming = await receiveRequest(server.project);
    const network = findNetwork(networks, String(incoming.message.request.network));
    if (!network) throw new Error("The app asks for a network that this wallet does not know.");
    return { incoming, network };
  });
  if (!loaded.value) {
    return <Shell name={name}>{loaded.error ? <ErrorNotice error={loaded.error} /> : <Await loaded={loaded}>{() => null}</Await>}</Shell>;
  }

  const { incoming, network } = loaded.value;
  if (incoming.message.kind === "switchChain") {
    return (
      <Shell name={name}>
        <SwitchChain incoming={incoming} network={network} />
      </Shell>
    );
  }
  return (
    <SignedIn server={server} lead={`${incoming.origin} wants to use your wallet. You will see what it asks for before you decide.`}>
      {(device) => (
        <Shell name={name} aside={<span class="quiet">{device.user.email}</span>}>
          <RequestScreen incoming={incoming} network={network} device={device} />
        </Shell>
      )}
    </SignedIn>
  );
}

function RequestScreen(props: { incoming: IncomingRequest; network: Network; device: Device }) {
  const { message } = props.incoming;
  if (message.kind === "connect") return <Connect {...props} request={message.request} />;
  if (message.kind === "invoke") return <Invoke {...props} request={message.request} />;
  if (message.kind === "signTypedData") return <SignTypedData {...props} request={message.request} />;
  return <ErrorNotice error="The app asks for something that this wallet does not know." />;
}

function SwitchChain({ incoming, network }: { incoming: IncomingRequest; network: Network }) {
  return (
    <>
      <Requester incoming={incoming} wants={`wants to switch to ${titleOf(network)}`} />
      <Card title="What changes">
        <Details items={[{ label: "New chain", value: `${titleOf(network)} (${network.id})` }]} />
        <p>The app's open requests and quotes are cancelled. What you allowed on one chain does not count on another.</p>
      </Card>
      <ConsentButtons incoming={incoming} label="Switch" agree={() => Promise.resolve(incoming.answer(true))} />
    </>
  );
}
