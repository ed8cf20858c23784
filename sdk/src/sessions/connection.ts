import type { Network, Project } from "../api/project.js";
import type { SessionTerms } from "../api/scopes.js";
import { invalidRequest } from "../core/errors.js";
import { Listeners } from "../core/listeners.js";
import { findNetwork } from "../core/networks.js";
import { loadProject, Server } from "../core/server.js";
import { Stored } from "../core/storage.js";
import { SessionAccount, type StoredSession } from "./account.js";
import { isForStarknet, requireValid } from "./terms.js";

/** Maps the environment names of Argent's SDK to Starknet networks. `mainnet` and `sepolia` also name EVM networks. */
const ON_STARKNET: Partial<Record<string, string>> = { mainnet: "SN_MAIN", sepolia: "SN_SEPOLIA", dev: "starknet-local" };
const NO_TERMS: SessionTerms = { allowedMethods: [] };

interface StoredConnection {
  network: string;
  sessions: Record<string, StoredSession>;
  /** The address that the user shared with an app that asks for no session. */
  address?: string;
  /** Sessions that were replaced, and that the server may not know to have ended. */
  replaced?: StoredSession[];
}

export interface App {
  url: string;
  projectId?: string;
  appName: string;
  environment: string;
  sessionParams?: SessionTerms;
}

/** What this browser remembers for one app: a session for each network that has one. Its tabs share those, and each has its own network. */
export class Connection {
  /** Emits when this tab or another connects or disconnects. */
  readonly changes = new Listeners<[]>();
  readonly server: Server;
  network: Network;

  private readonly accounts = new Map<string, SessionAccount>();

  private constructor(
    private readonly app: App,
    readonly project: Project,
    private readonly stored: Stored<StoredConnection>,
    private state: StoredConnection,
    first: Network,
  ) {
    this.server = new Server(app.url, project.projectId, project.accessKey);
    this.network = project.networks.find(({ id }) => id === state.network) ?? first;
    stored.watch(() => void stored.read().then((now) => now && this.adopt(now)));
  }

  static async load(app: App) {
    const { url, appName, environment, sessionParams: terms = NO_TERMS } = app;
    const project = await loadProject(url, app.projectId);
    if (!project.allowedOrigins.some((origin) => origin === "*" || origin === location.origin)) {
      throw invalidRequest(`${location.origin} is not in the allowedOrigins of the project ${project.projectId}.`, "allowedOrigins");
    }
    const name = environment.trim().toLowerCase();
    const first = findNetwork(project.networks, (isForStarknet(terms) ? ON_STARKNET[name] : name === "dev" ? "local" : name) ?? name);
    if (!first) throw invalidRequest(`environment ${environment} is not a network of this server.`, "environment");
    requireValid(first, terms, []);

    const stored = new Stored<StoredConnection>(`app ${url} ${project.projectId} ${appName} ${first.id}`);
    return new Connection(app, project, stored, (await stored.read()) ?? { network: first.id, sessions: {} }, first);
  }

  /** A wallet has one address on every chain of its family, so it is known even where there is no session yet. */
  get address() {
    const { sessions, address } = this.state;
    return this.app.sessionParams ? (sessions[this.network.id] ?? Object.values(sessions)[0])?.address : address;
  }

  /** The address, unless the sessions that came with it have ended. With `refresh` the server is asked about them. */
  async connectedAddress(refresh: boolean) {
    if (!this.app.sessionParams) return this.address;
    const own = this.account();
    const accounts = own ? [own] : this.allAccounts();
    if (refresh) await Promise.all(accounts.map((account) => account.refresh()));
    return accounts.some((account) => account.getSessionStatus() === "VALID") ? this.address : undefined;
  }

  account(network = this.network) {
    const session = this.state.sessions[network.id];
    return session && this.accountOf(session, network);
  }

  accountOf(session: StoredSession, network = this.network) {
    const account = this.accounts.get(session.credential.id) ?? new SessionAccount(this.server, network, session, this.app.sessionParams ?? NO_TERMS);
    this.accounts.set(session.credential.id, account);
    return account;
  }

  /** Replaces the network's session, whichever tab asked for that one, and revokes it. */
  async keep(network: Network, session: StoredSession) {
    const { replaced = [] } = await this.change((state) => ({
      ...state,
      sessions: { ...state.sessions, [network.id]: session },
      replaced: [state.replaced ?? [], state.sessions[network.id] ?? []].flat(),
    }));
    // One that cannot be revoked now stays listed, for `disconnect` to end.
    await this.end(replaced).catch(() => undefined);
    return this.accountOf(session, network);
  }

  async share(address: string) {
    await this.change((state) => ({ ...state, address }));
  }

  async switchTo(network: Network) {
    this.network = network;
    await this.change((state) => ({ ...state, network: network.id }));
  }

  /** Revokes the sessions of all the app's tabs, and then forgets them. */
  async disconnect() {
    const { sessions, replaced = [] } = await this.change((state) => ({ ...state, address: undefined }));
    for (const network of this.project.networks) this.account(network);
    await this.end([...Object.values(sessions), ...replaced]);
  }

  private allAccounts() {
    return this.project.networks.flatMap((network) => this.account(network) ?? []);
  }

  private async end(ended: StoredSession[]) {
    if (ended.length === 0) return;
    await Promise.all(ended.map((session) => this.accountOf(session).revoke()));
    const isLive = (session: StoredSession) => !ended.some(({ credential }) => credential.id === session.credential.id);
    await this.change((state) => ({
      ...state,
      sessions: Object.fromEntries(Object.entries(state.sessions).filter(([, session]) => isLive(session))),
      replaced: state.replaced?.filter(isLive),
    }));
  }

  private async change(edit: (state: StoredConnection) => StoredConnection) {
    const { after } = await this.stored.update((state) => edit(state ?? { network: this.network.id, sessions: {} }));
    this.adopt(after);
    return after;
  }

  private adopt(state: StoredConnection) {
    const identity = ({ sessions, address }: StoredConnection) => [address, ...Object.values(sessions).map(({ credential }) => credential.id)].join();
    const changed = identity(state) !== identity(this.state);
    this.state = state;
    if (changed) this.changes.emit();
  }
}
