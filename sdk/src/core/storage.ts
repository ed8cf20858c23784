/** Where the SDK keeps values. Each change is atomic, also between tabs. */
export interface Store {
  read(name: string): Promise<unknown>;
  /** Replaces a value by what `change` makes of it. `undefined` erases it. */
  update(name: string, change: (value: unknown) => unknown): Promise<void>;
  /** Calls the listener when another tab changes the value. */
  watch(name: string, listener: () => void): void;
}

const TABLE = "records";
const storageFailure = (cause: DOMException | null) => cause ?? new Error("The browser's storage failed.");

/** Resolves once the transaction is committed, so that what was written survives a reload. */
async function inTable<T>(mode: IDBTransactionMode, work: (table: IDBObjectStore) => IDBRequest<T>) {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open("keystead");
    opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(storageFailure(opening.error));
  });
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(TABLE, mode);
    const request = work(transaction.objectStore(TABLE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(storageFailure(transaction.error));
  }).finally(() => database.close());
}

/** IndexedDB is the only browser storage that can hold a non-extractable `CryptoKey`. */
class BrowserStore implements Store {
  private readonly changes = new BroadcastChannel("keystead-storage");

  read(name: string) {
    return inTable<unknown>("readonly", (table) => table.get(name));
  }

  async update(name: string, change: (value: unknown) => unknown) {
    await inTable("readwrite", (table) => {
      const reading = table.get(name);
      reading.onsuccess = () => {
        const value = change(reading.result);
        return value === undefined ? table.delete(name) : table.put(value, name);
      };
      return reading;
    });
    this.changes.postMessage(name);
  }

  watch(name: string, listener: () => void) {
    this.changes.addEventListener("message", ({ data }) => data === name && listener());
  }
}

export class MemoryStore implements Store {
  private readonly values = new Map<string, unknown>();

  read(name: string) {
    return Promise.resolve(this.values.get(name));
  }

  update(name: string, change: (value: unknown) => unknown) {
    this.values.set(name, change(this.values.get(name)));
    return Promise.resolve();
  }

  watch() {
    // No other tab can see this store.
  }
}

let browserStore: Store | undefined;

/** Outside a browser each call gives an empty store, so that two clients in one process never share a user. */
export const defaultStore = (): Store => (typeof indexedDB === "undefined" ? new MemoryStore() : (browserStore ??= new BrowserStore()));

/** One named value in a store. */
export class Stored<T> {
  constructor(
    private readonly name: string,
    private readonly store = defaultStore(),
  ) {}

  read() {
    return this.store.read(this.name) as Promise<T | undefined>;
  }

  /** Gives the values before and after the change. */
  async update<N extends T | undefined>(change: (value: T | undefined) => N) {
    let versions!: { before: T | undefined; after: N };
    await this.store.update(this.name, (value) => (versions = { before: value as T | undefined, after: change(value as T | undefined) }).after);
    return versions;
  }

  async write(value: T) {
    await this.update(() => value);
  }

  async erase() {
    await this.update(() => undefined);
  }

  watch(listener: () => void) {
    this.store.watch(this.name, listener);
  }
}
