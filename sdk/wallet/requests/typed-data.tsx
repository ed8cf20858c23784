import type { Requests } from "../../src/popup/protocol.js";
import { Await, Card } from "../parts/common.js";
import { formatTime, titleOf } from "../parts/format.js";
import { Lines } from "../parts/terms.js";
import { Requester } from "./consent.js";
import { usePreview, walletAt, type RequestProps } from "./request.js";
import { SignButtons } from "./sign-buttons.js";

/** Shows only what the signature covers, which the server works out from the document's types. */
export function SignTypedData({ incoming, request, network, client }: RequestProps<Requests["signTypedData"]>) {
  const loaded = usePreview(incoming, "preview", async () => {
    const signing = { walletId: (await walletAt(client, request.address)).id, network: network.id, typedData: request.typedData };
    return { signing, ...(await client.call("PreviewTypedData", signing)) };
  });
  const signing = loaded.value?.signing;
  const sign = signing && (async () => (await client.call("SignTypedData", signing)).signature);

  return (
    <>
      <Requester incoming={incoming} wants={`asks for your signature on ${titleOf(network)}`} />
      <Await loaded={loaded}>
        {({ signed, session }) =>
          session ? (
            <Card title={`Until ${formatTime(session.expiresAt)}, without asking again, it can`}>
              <Lines lines={session.summary.methods} />
              <h2>Its limits</h2>
              <Lines lines={session.summary.limits} />
            </Card>
          ) : (
            <Card title={`A message of the type “${signed.primaryType}”`}>
              <pre tabIndex={0}>{JSON.stringify({ domain: signed.domain, message: signed.message }, null, 2)}</pre>
              <p class="notice warning">A signature can move funds just as a transaction can. Sign only what you understand.</p>
            </Card>
          )
        }
      </Await>
      <SignButtons incoming={incoming} client={client} sign={sign} problem={loaded.problem} />
    </>
  );
}
