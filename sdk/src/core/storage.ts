const TABLE = "records";

const settled = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("The browser's storage failed."));
  });

async function inTable<T>(mode: IDBTransactionMode, work: (table: IDBObjectStore) => IDBRequest<T>) {
  const opening = indexedDB.open("keystead");
  opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
  const database = await settled(opening);
  try {
    return await settled(work(database.transaction(TABLE, mode).objectStore(TABLE)));
  } finally {
    database.close();
  }
}

/** One value in IndexedDB, the only browser storage that can hold a non-extractable `CryptoKey`. */
export class Stored<T> {
  constructor(private readonly name: string) {}

  read() {
    return inTable("readonly", (table) => table.get(this.name) as IDBRequest<T | undefined>);
  }

  async write(value: T) {
    await inTable("readwrite", (table) => table.put(value, this.name));
  }

  async erase() {
    await inTable("readwrite", (table) => table.delete(this.name));
  }
}
