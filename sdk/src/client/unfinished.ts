import type { Rpc } from "../api/methods.js";
import type { Status } from "../api/transactions.js";
import { KeysteadError } from "../core/errors.js";
import { execute, isMined, type ExecutionOptions } from "../core/sending.js";
import { Stored, type Store } from "../core/storage.js";

const KEPT_FOR_MS = 7 * 86_400_000;
const MAX_KEPT = 1000;

export interface PendingTransaction {
  txnId: string;
  walletId: string;
  network: string;
  idempotencyKey?: string;
  /** In Unix milliseconds. */
  startedAt: number;
}

/** The transactions whose outcome the caller has not been given yet. Each is stored before its `Execute`, so a reload loses none. */
export class Unfinished {
  private readonly stored: Stored<PendingTransaction[]>;

  constructor(
    private readonly rpc: Rpc,
    projectId: string,
    store: Store,
  ) {
    this.stored = new Stored<PendingTransaction[]>(`transactions ${projectId}`, store);
  }

  async of(walletId: string) {
    return ((await this.stored.read()) ?? []).filter((each) => each.walletId === walletId && isRecent(each));
  }

  async execute(transaction: Omit<PendingTransaction, "startedAt">, isDone: (status: Status) => boolean, options: ExecutionOptions) {
    const isThis = ({ txnId }: PendingTransaction) => txnId === transaction.txnId;
    const { before } = await this.stored.update((all = []) =>
      all.some(isThis) ? all : [...all.filter(isRecent), { ...transaction, startedAt: Date.now() }].slice(-MAX_KEPT),
    );
    // A failure to forget must not hide the outcome.
    const forget = () => this.stored.update((all) => all?.filter((each) => !isThis(each))).catch(() => undefined);
    try {
      const status = await execute(this.rpc, transaction.txnId, isDone, { ...options, mayBeAccepted: options.mayBeAccepted === true || before?.some(isThis) });
      if (isMined(status)) await forget();
      return status;
    } catch (failure) {
      if (!(failure instanceof KeysteadError && failure.reason === "OUTCOME_UNKNOWN")) await forget();
      throw failure;
    }
  }
}

const isRecent = ({ startedAt }: PendingTransaction) => Date.now() - startedAt < KEPT_FOR_MS;
