import type { Requests } from "../../src/popup/protocol.js";
import { Await, Card } from "../parts/common.js";
import { formatTime, titleOf } from "../parts/format.js";
import { useLoaded } from "../parts/hooks.js";
import { Lines, type Summary } from "../parts/terms.js";
import { Requester, ConsentButtons, walletAt, type RequestProps } from "./consent.js";

interface Preview {
  signed: { primaryType: string; domain: object; message: object };
  session?: { summary: Summary; expiresAt: string };
}

/** Shows only what the signature covers, which the server works out from the document's types. */
export function SignTypedData({ incoming, request, network, device }: RequestProps<Requests["signTypedData"]>) {
  const loaded = useLoaded("preview", async () => {
    const signing = { walletId: (await walletAt(device, request.address)).id, network: network.id, typedData: request.typedData };
    return { signing, ...(await device.rpc<Preview>("PreviewTypedData", signing)) };
  });
  const signing = loaded.value?.signing;
  const sign = async () => incoming.answer((await device.rpc<{ signature: string[] }>("SignTypedData", signing)).signature);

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
      <ConsentButtons incoming={incoming} label="Sign" agree={signing && sign} />
    </>
  );
}
