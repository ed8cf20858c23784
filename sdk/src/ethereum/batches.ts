import type { Network } from "../api/project.js";
import { KeysteadError } from "../core/errors.js";
import { findNetwork, hexChainId } from "../core/networks.js";
import { Stored } from "../core/storage.js";
import { Code, ProviderRpcError } from "./errors.js";
import type { Transaction } from "./params.js";
import type { Account, Signer } from "./signer.js";

const KEPT_FOR_MS = 7 * 86_400_000;
const MAX_KEPT = 1000;

/** An id that the app chose. It has no `txnId` while the user decides. */
interface NamedBatch {
  id: string;
  address: string;
  at: number;
  txnId?: string;
}

/** EIP-5792. A batch's id is its transaction's, unless the app chose one. */
export class Batches {
  private readonly named: Stored<NamedBatch[]>;

  constructor(private readonly signer: Signer) {
    this.named = new Stored<NamedBatch[]>(`batches ${signer.server.url} ${signer.server.projectId}`, signer.store);
  }

  capabilities(networks: readonly Network[]) {
    return Object.fromEntries(networks.map((network) => [hexChainId(network), { atomic: { status: network.batches ? "supported" : "unsupported" } }]));
  }

  async send(account: Account, { id, calls }: Transaction & { id?: string }) {
    if (id === undefined) return { id: await this.sendCalls(account, calls) };
    const batch = { id, address: account.address.toLowerCase(), at: Date.now() };
    const isThis = (each: NamedBatch) => each.id === id && each.address === batch.address;
    const isRecent = ({ at }: NamedBatch) => batch.at - at < KEPT_FOR_MS;
    const { before } = await this.named.update((all = []) => (all.some(isThis) ? all : [...all.filter(isRecent), batch].slice(-MAX_KEPT)));
    if (before?.some(isThis)) throw new ProviderRpcError(Code.duplicateId, "This id has been used for another batch.");

    const settle = (txnId: unknown) => this.named.update((all) => all?.flatMap((each) => (!isThis(each) ? each : typeof txnId === "string" ? { ...each, txnId } : [])));
    try {
      await settle(await this.sendCalls(account, calls));
    } catch (failure) {
      // The id is free again only if nothing can have been sent under it.
      await settle(failure instanceof KeysteadError ? failure.details.txnId : undefined);
      throw failure;
    }
    return { id };
  }

  async status(address: string | undefined, id: string) {
    const named = (await this.named.read())?.find((each) => each.id === id && each.address === address?.toLowerCase());
    const { network, status, receipts } = await this.signer.server.unsigned("GetCallsStatus", { txnId: named?.txnId ?? id }).catch((failure: unknown) => {
      const unknown = failure instanceof KeysteadError && (failure.reason === "TX_NOT_FOUND" || failure.reason === "INVALID_REQUEST");
      throw unknown ? new ProviderRpcError(Code.unknownId, "No batch has been sent with this id.") : failure;
    });
    const chain = findNetwork(this.signer.networks, network);
    return { version: "2.0.0", id, chainId: chain && hexChainId(chain), status, atomic: true, receipts };
  }

  private async sendCalls(account: Account, calls: Transaction["calls"]) {
    if (calls.length > 1 && !account.network.batches) throw new ProviderRpcError(Code.notAtomic, "This network cannot send calls as one batch.");
    return this.signer.send(account, calls).catch((failure: unknown) => {
      const isOfWholeBatch = failure instanceof KeysteadError && failure.reason === "INVALID_REQUEST" && failure.details.field === "calls";
      throw isOfWholeBatch ? new ProviderRpcError(Code.notAtomic, failure.message) : failure;
    });
  }
}
