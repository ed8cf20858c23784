import type { Network } from "../api/project.js";
import { hexChainId, sameAddress } from "../core/networks.js";
import { follow, isMined } from "../core/sending.js";
import { Batches } from "./batches.js";
import { Code, invalidParams, ProviderRpcError } from "./errors.js";
import { readAddress, readBatch, readBatchId, readObject, readPersonalSign, readQuantity, readSignedMessage, readTransaction, readTypedData } from "./params.js";
import { recoverSigner } from "./recover.js";
import type { Account, Signer } from "./signer.js";

const NODE_METHODS = /^(eth_|net_|web3_)/;
/** These would sign a bare hash, sign without sending, or need a key or a state that the node's relay does not have. */
const NOT_FOR_THE_NODE = /^eth_(sign|send|decrypt|getEncryptionPublicKey|subscribe|unsubscribe|new\w*Filter|uninstallFilter|getFilter)/;

/** Answers the provider's methods for one signer. */
export class Methods {
  private readonly batches: Batches;

  constructor(readonly signer: Signer) {
    this.batches = new Batches(signer);
  }

  /** In lower case, as MetaMask gives them, because dapps compare them as text. */
  async accounts() {
    const address = await this.signer.address();
    return address === undefined ? [] : [address.toLowerCase()];
  }

  async answer(method: string, params: unknown[]): Promise<unknown> {
    const { signer } = this;
    switch (method) {
      case "eth_chainId":
        return hexChainId(signer.network);
      case "net_version":
        return signer.network.id;
      case "eth_accounts":
        return this.accounts();
      case "eth_coinbase":
        return (await this.accounts())[0] ?? null;
      case "eth_requestAccounts":
        return this.connect();
      case "wallet_getPermissions":
        return permissions(await this.accounts());
      case "wallet_requestPermissions":
        requireAccountsPermission(params);
        return permissions(await this.connect());
      case "wallet_revokePermissions":
        requireAccountsPermission(params);
        await signer.disconnect();
        return null;
      // A chain that the server has needs no adding, and an app's own node is never used.
      case "wallet_addEthereumChain":
      case "wallet_switchEthereumChain":
        await signer.switchTo(this.network(readQuantity(readObject(params[0], "params[0]").chainId, "chainId"), Code.unknownChain));
        return null;
      case "personal_sign": {
        const { from, message } = readPersonalSign(params);
        return signer.signMessage(await this.account(from), message);
      }
      case "personal_ecRecover":
        return recoverSigner((name, values) => this.read(name, values), readSignedMessage(params));
      case "eth_signTypedData_v3":
      case "eth_signTypedData_v4": {
        const { from, typedData } = readTypedData(params);
        return signer.signTypedData(await this.account(from), typedData);
      }
      case "eth_sendTransaction":
        return this.sendTransaction(params[0]);
      // viem tries this after eth_sendTransaction is refused, and reports the first error only if it gets this code.
      case "wallet_sendTransaction":
        throw new ProviderRpcError(Code.methodNotFound, "Use eth_sendTransaction.");
      case "wallet_getCapabilities":
        return this.capabilities(params);
      case "wallet_sendCalls": {
        const batch = readBatch(params[0]);
        const network = this.network(batch.chainId ?? signer.network.id, Code.unsupportedChain);
        return this.batches.send({ ...(await this.account(batch.from)), network }, batch);
      }
      case "wallet_getCallsStatus":
        return this.batches.status(await signer.address(), readBatchId(params[0], "params[0]"));
      case "wallet_showCallsStatus":
        await this.batches.status(await signer.address(), readBatchId(params[0], "params[0]"));
        signer.showActivity();
        return null;
      default:
        return this.read(method, params);
    }
  }

  private async connect() {
    if ((await this.signer.address()) === undefined) await this.signer.connect();
    return this.accounts();
  }

  private async account(from: string | undefined): Promise<Account> {
    const { network } = this.signer;
    const address = await this.signer.address();
    if (address === undefined) throw new ProviderRpcError(Code.unauthorized, "No account is connected. Call eth_requestAccounts first.");
    if (from !== undefined && !sameAddress(from, address)) throw new ProviderRpcError(Code.unauthorized, `${from} is not the connected account.`);
    return { address, network };
  }

  private get networks() {
    return this.signer.networks.filter(({ family }) => family === "ethereum");
  }

  private network(chainId: string, code: number): Network {
    const network = this.networks.find(({ id }) => id === chainId);
    if (!network) throw new ProviderRpcError(code, `This wallet does not have the chain ${chainId}.`);
    return network;
  }

  /** The hash is given only once it has succeeded in a block. Before that a higher fee could replace it, and a relayer's receipt would hide a failure. */
  private async sendTransaction(request: unknown) {
    const { from, chainId, calls, gasLimit } = readTransaction(request);
    const account = await this.account(from);
    if (chainId !== undefined && chainId !== account.network.id) throw invalidParams("chainId", `is ${chainId}, but the wallet is on the chain ${account.network.id}.`);
    return (await follow(this.signer.server, await this.signer.send(account, calls, gasLimit), isMined)).txnHash;
  }

  private async capabilities([address, chainIds]: unknown[]) {
    await this.account(address === undefined || address === null ? undefined : readAddress(address, "params[0]"));
    const wanted = Array.isArray(chainIds) ? chainIds.map((id: unknown, index) => readQuantity(id, `params[1][${index}]`)) : undefined;
    return this.batches.capabilities(this.networks.filter(({ id, hasNode }) => hasNode && (wanted?.includes(id) ?? true)));
  }

  private async read(method: string, params: unknown[]) {
    const unsupported = new ProviderRpcError(Code.unsupported, `This wallet does not support ${method}.`);
    if (!NODE_METHODS.test(method) || NOT_FOR_THE_NODE.test(method)) throw unsupported;
    const { server, network } = this.signer;
    if (!network.hasNode) throw new ProviderRpcError(Code.chainDisconnected, `The wallet's server has no node for the chain ${network.id}.`);
    const { result = null, error } = await server.unsigned("ReadChain", { network: network.id, method, params });
    if (error) throw error.code === Code.methodNotFound ? unsupported : new ProviderRpcError(error.code, error.message, error.data);
    return result;
  }
}

function requireAccountsPermission([wanted]: unknown[]) {
  if (!("eth_accounts" in readObject(wanted, "params[0]"))) throw invalidParams("params[0]", "must name eth_accounts, which is the only permission.");
}

/** As in EIP-2255. */
const permissions = (accounts: string[]) =>
  accounts.length === 0
    ? []
    : [{ invoker: (globalThis.location as Location | undefined)?.origin ?? "", parentCapability: "eth_accounts", caveats: [{ type: "restrictReturnedAccounts", value: accounts }] }];
