import { SessionAccount, type StoredSession } from "./account.js";
import { invalidRequest } from "../core/errors.js";
import { findNetwork } from "../core/networks.js";
import type { AllowedMethod } from "../popup/protocol.js";
import { Server, type Network } from "../core/server.js";
import { Stored } from "../core/storage.js";

const EVM_ADDRESS_LENGTH = 42;
/** Maps the environment names of Argent's SDK to Starknet networks. `mainnet` and `sepolia` also name EVM networks. */
const ON_STARKNET: Partial<Record<string, string>> = { mainnet: "SN_MAIN", sepolia: "SN_SEPOLIA", dev: "starknet-local" };

interface StoredConnection {
  network: string;
  sessions: Record<string, StoredSession>;
}

/** What this browser remembers for one app: its active network, and a session for each network that has one. */
export class Connection {
  private readonly accounts = new Map<string, SessionAccount>();

  private constructor(
    readonly server: Server,
    private readonly stored: Stored<StoredConnection>,
    private readonly wanted: readonly AllowedMethod[],
    private sessions: Record<string, StoredSession>,
    public network: Network,
  ) {}

  static async load(url: string, projectId: string | undefined, appName: string, environment: string, wanted: readonly AllowedMethod[]) {
    const server = await Server.at(url, projectId);
    const { networks } = server.project;
    const onStarknet = wanted.some(({ contract }) => contract.trim().length !== EVM_ADDRESS_LENGTH);
    const name = environment.trim().toLowerCase();
    const first = findNetwork(networks, (onStarknet ? ON_STARKNET[name] : name === "dev" ? "local" : name) ?? name);
    if (!first) throw invalidRequest(`environment ${environment} is not a network of this server.`);

    const stored = new Stored<StoredConnection>(`app ${url} ${server.project.projectId} ${appName} ${first.id}`);
    const remembered = await stored.read();
    const active = networks.find(({ id }) => id === remembered?.network) ?? first;
    return new Connection(server, stored, wanted, remembered?.sessions ?? {}, active);
  }

  /** A Starknet wallet has one address on every chain, so it is known even where there is no session yet. */
  get address() {
    return (this.sessions[this.network.id] ?? Object.values(this.sessions)[0])?.address;
  }

  account(network = this.network) {
    const session = this.sessions[network.id];
    if (!session) return undefined;
    const account = this.accounts.get(session.credential.id) ?? new SessionAccount(this.server, network, session, this.wanted);
    this.accounts.set(session.credential.id, account);
    return account;
  }

  allAccounts() {
    return this.server.project.networks.flatMap((network) => this.account(network) ?? []);
  }

  async keep(network: Network, session: StoredSession) {
    this.sessions = { ...this.sessions, [network.id]: session };
    await this.save();
    return this.account(network) as SessionAccount;
  }

  async switchTo(network: Network) {
    this.network = network;
    await this.save();
  }

  async forgetSessions() {
    this.sessions = {};
    await this.save();
  }

  private save() {
    return this.stored.write({ network: this.network.id, sessions: this.sessions });
  }
}
