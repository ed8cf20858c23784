import { useState } from "preact/hooks";
import { KeysteadError } from "../../src/core/errors.js";
import type { Requests } from "../../src/popup/protocol.js";
import { execute } from "../../src/core/sending.js";
import { Await } from "../parts/common.js";
import { useLoaded } from "../parts/hooks.js";
import { review, Reviewed } from "../transactions/review.js";
import { Requester, ConsentButtons, walletAt, type RequestProps } from "./consent.js";

export function Invoke({ incoming, request, network, device }: RequestProps<Requests["invoke"]>) {
  const [state, setState] = useState<string>();
  const calls = request.calls.map(({ contractAddress, entrypoint, calldata }) => ({ contractAddress, entrypoint, calldata }));
  const loaded = useLoaded("review", async () => review(device, network, await walletAt(device, request.address), calls));
  const details = calls.map(({ contractAddress, entrypoint, calldata = [] }, index) => ({
    label: `Call ${index + 1}`,
    value: `${contractAddress}\n${entrypoint}(${calldata.join(", ")})`,
  }));

  const txnId = loaded.value?.quote.txnId;
  const send = async (id: string) => {
    incoming.sending(id);
    try {
      const { txnHash = "" } = await execute(device.rpc, id, (status) => {
        setState(status.state);
        return status.txnHash !== undefined;
      });
      incoming.answer({ transaction_hash: txnHash });
    } catch (failure) {
      if (failure instanceof KeysteadError && failure.reason !== "OUTCOME_UNKNOWN") incoming.sending(undefined);
      setState(undefined);
      throw failure;
    }
  };

  return (
    <>
      <Requester incoming={incoming} wants="asks you to send a transaction" />
      <section class="card stack">
        <Await loaded={loaded}>{(reviewed) => <Reviewed of={reviewed} details={details} />}</Await>
      </section>
      <ConsentButtons incoming={incoming} label="Send" agree={txnId === undefined ? undefined : () => send(txnId)}>
        {state && (
          <p class="notice" role="status">
            {state === "held" ? "Waiting for your guardians." : "Sending."} Closing this window does not stop it.
          </p>
        )}
      </ConsentButtons>
    </>
  );
}
