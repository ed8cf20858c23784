import type { SignedField } from "../../src/api/previews.js";
import type { Network } from "../../src/api/project.js";
import { findNetwork } from "../../src/core/networks.js";
import type { Requests } from "../../src/popup/protocol.js";
import { Await, Card } from "../parts/common.js";
import { formatTime, titleOf } from "../parts/format.js";
import { Lines } from "../parts/terms.js";
import { evaluate, Untrusted } from "../transactions/verdict.js";
import { Requester } from "./consent.js";
import { usePreview, walletAt, type RequestProps } from "./request.js";
import { SignButtons } from "./sign-buttons.js";
import { labelOf, SignedValues } from "./signed-values.js";

/** The standards fix what these fields of a domain mean. */
function inPlainWords(field: SignedField, network: Network): SignedField {
  if (field.name === "chainId") return { ...field, name: "Network", meaning: findNetwork([network], field.value ?? "") ? titleOf(network) : undefined };
  return field.name === "verifyingContract" ? { ...field, name: "Contract" } : field;
}

/** Shows only what the signature covers, which the server works out from the document's types. */
export function SignTypedData({ incoming, request, network, client }: RequestProps<Requests["signTypedData"]>) {
  const loaded = usePreview(incoming, "preview", async () => {
    const wallet = await walletAt(client, request.address);
    const signing = { walletId: wallet.id, network: network.id, typedData: request.typedData };
    const preview = await client.call("PreviewTypedData", signing);
    return { signing, ...preview, verdict: await evaluate(client, network, wallet.address, { typedData: request.typedData }) };
  });
  const signing = loaded.value?.signing;
  const sign = signing && (async () => (await client.call("SignTypedData", signing)).signature);

  return (
    <>
      <Requester incoming={incoming} wants={`asks for your signature on ${titleOf(network)}`} />
      <Await loaded={loaded}>
        {({ signed, domain, message, session, verdict }) =>
          session ? (
            <Card title={`Until ${formatTime(session.expiresAt)}, without asking again, it can`}>
              <Lines lines={session.summary.methods} />
              <h2>Its limits</h2>
              <Lines lines={session.summary.limits} />
            </Card>
          ) : (
            <>
              <Card title={`You are signing “${labelOf(signed.primaryType)}”`}>
                {message.length > 0 && <SignedValues fields={message} wallet={request.address} />}
              </Card>
              {domain.length > 0 && (
                <Card title="It is meant for">
                  <SignedValues fields={domain.map((field) => inPlainWords(field, network))} wallet={request.address} />
                </Card>
              )}
              <Untrusted verdict={verdict} />
              <p class="notice">A signature can move funds just as a transaction can. Sign only what you understand.</p>
            </>
          )
        }
      </Await>
      <SignButtons incoming={incoming} client={client} sign={sign} problem={loaded.problem} />
    </>
  );
}
