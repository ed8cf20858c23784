import { useEffect } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import { fromHex, isHexBytes } from "../../src/core/encoding.js";
import { invalidRequest, KeysteadError } from "../../src/core/errors.js";
import { findNetwork, sameAddress } from "../../src/core/networks.js";
import { readSignInMessage, type SignInFields } from "../../src/core/sign-in-message.js";
import type { Requests } from "../../src/popup/protocol.js";
import { Await, Card, Details, Heading } from "../parts/common.js";
import { formatTime, titleOf } from "../parts/format.js";
import { CloseButton, Requester, siteOf } from "./consent.js";
import type { IncomingRequest } from "./opener.js";
import { usePreview, walletAt, type RequestProps } from "./request.js";
import { SignButtons } from "./sign-buttons.js";

const MAX_BYTES = 65_536;

/** The message as text, unless it has bytes that a reader would not see, or that reorder what is shown. */
function readableText(bytes: Uint8Array) {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return /[^\P{C}\n\r\t\u200d]|\ufffd/u.test(text) ? undefined : text;
}

export function readMessage({ message }: Requests["signMessage"], { origin }: IncomingRequest) {
  if (typeof message !== "string" || !isHexBytes(message) || message.length > 2 + 2 * MAX_BYTES) {
    throw invalidRequest(`message must be hex, of ${MAX_BYTES} bytes at most.`, "message");
  }
  const bytes = fromHex(message);
  return { text: readableText(bytes), ...readSignInMessage(new TextDecoder().decode(bytes), origin) };
}

/** It needs no sign-in, so that nobody signs in only to be refused. */
export function ForeignSignIn({ incoming, domain }: { incoming: IncomingRequest; domain?: string }) {
  useEffect(() => {
    const why = domain === undefined ? "does not begin with the domain of" : `is for ${domain}, and not for`;
    incoming.refuse(new KeysteadError(`The sign-in message ${why} ${incoming.origin}.`, "CALL_NOT_ALLOWED", 0, { field: "domain" }), true);
  }, []);
  return (
    <section class="card stack">
      <Heading>This sign-in was refused</Heading>
      <p class="notice danger">
        {siteOf(incoming)} asked you to sign in to {domain === undefined ? "a site that its message does not name clearly" : <strong>{domain}</strong>}. Your signature could have let it use
        your account there.
      </p>
      <p>Nothing was signed. If you meant to use that site, open it yourself and sign in there.</p>
      <CloseButton />
    </section>
  );
}

function SignInTerms({ domain, fields, networks }: { domain: string; fields: SignInFields; networks: readonly Network[] }) {
  const chain = findNetwork(networks, fields.chainId);
  const optional = (label: string, value: string | undefined) => (value ? [{ label, value }] : []);
  return (
    <Card title={`Sign in to ${domain}`}>
      {fields.statement !== undefined && <p class="message">{fields.statement}</p>}
      <Details
        items={[
          { label: "Wallet", value: fields.address },
          { label: "Network", value: chain ? titleOf(chain) : `Chain ${fields.chainId}` },
          { label: "Page", value: fields.uri },
          ...optional("Valid from", fields.notBefore && formatTime(fields.notBefore)),
          ...optional("Valid until", fields.expirationTime && formatTime(fields.expirationTime)),
          ...optional("Also covers", fields.resources.join("\n")),
        ]}
      />
      <p class="quiet">This proves to the site that the wallet is yours. It sends nothing and costs nothing.</p>
    </Card>
  );
}

export function SignMessage({ incoming, request, network, client }: RequestProps<Requests["signMessage"]>) {
  const read = readMessage(request, incoming);
  const fields = read.kind === "signIn" && read.text !== undefined ? read.fields : undefined;
  const wallet = usePreview(incoming, "wallet", async () => {
    if (fields && !sameAddress(fields.address, request.address)) throw invalidRequest("The sign-in message's address is not the connected account.", "address");
    return walletAt(client, request.address);
  });
  const walletId = wallet.value?.id;
  const sign = async (id: string) => (await client.call("SignMessage", { walletId: id, network: network.id, message: request.message, encoding: "hex" })).signature;

  return (
    <>
      <Requester incoming={incoming} wants={fields ? "asks you to sign in" : "asks you to sign a message"} />
      <Await loaded={wallet}>
        {({ address }) =>
          read.kind === "signIn" && fields ? (
            <SignInTerms domain={read.domain} fields={fields} networks={client.project.networks} />
          ) : (
            <Card title="The message">
              <p class={read.text === undefined ? "message mono" : "message"}>{read.text ?? request.message}</p>
              {read.text === undefined && <p class="notice warning">This is not readable text. It could stand for an order or a payment, so sign it only if you trust this site.</p>}
              {read.kind === "signIn" && <p class="notice warning">This looks like a sign-in, but it is not in the standard form. Read all of it first.</p>}
              <Details items={[{ label: "Wallet", value: address }]} />
            </Card>
          )
        }
      </Await>
      <SignButtons incoming={incoming} client={client} label={fields ? "Sign in" : "Sign"} sign={walletId === undefined ? undefined : () => sign(walletId)} problem={wallet.problem} />
    </>
  );
}
