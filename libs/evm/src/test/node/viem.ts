// The second implementation that the Java tests compare with. It answers one JSON request a line, and uses no network.
import { createInterface } from "node:readline";
import * as viem from "viem";
import type { Address, Hex, TypedDataDefinition } from "viem";
import { privateKeyToAccount, privateKeyToAddress, sign } from "viem/accounts";

interface Transaction {
  chainId: number;
  nonce: number;
  call: { to?: Address; value: string; data: Hex };
  gasLimit: number;
  maxFee: string;
  tip: string;
  legacy: boolean;
  authorizations: { chainId: number; address: Address; nonce: number }[];
  accessList?: viem.AccessList;
}

async function signTransaction(transaction: Transaction, key: Hex): Promise<Hex> {
  const { chainId, nonce, call, gasLimit, maxFee, tip, accessList } = transaction;
  const account = privateKeyToAccount(key);
  const common = { chainId, nonce, to: call.to, value: BigInt(call.value), data: call.data, gas: BigInt(gasLimit) };
  if (transaction.legacy && accessList) {
    return account.signTransaction({ ...common, type: "eip2930", gasPrice: BigInt(maxFee), accessList });
  }
  if (transaction.legacy) return account.signTransaction({ ...common, type: "legacy", gasPrice: BigInt(maxFee) });
  const priced = { ...common, accessList, maxFeePerGas: BigInt(maxFee), maxPriorityFeePerGas: BigInt(tip) };
  if (transaction.authorizations.length === 0) return account.signTransaction({ ...priced, type: "eip1559" });
  const authorizationList = await Promise.all(transaction.authorizations.map((each) => account.signAuthorization(each)));
  return account.signTransaction({ ...priced, type: "eip7702", authorizationList });
}

const operations: Record<string, (...input: never[]) => unknown> = {
  signTransaction,
  checksum: (address: string) => viem.getAddress(address),
  contractAddress: (from: Address, nonce: number) => viem.getCreateAddress({ from, nonce: BigInt(nonce) }),
  address: (key: Hex) => privateKeyToAddress(key),
  sign: (hash: Hex, privateKey: Hex) => sign({ hash, privateKey, to: "hex" }),
  compact: (signature: Hex) =>
    viem.serializeCompactSignature(viem.signatureToCompactSignature(viem.parseSignature(signature))),
  wrap6492: (address: Address, data: Hex, signature: Hex) => viem.serializeErc6492Signature({ address, data, signature }),
  formatUnits: (amount: string, decimals: number) => viem.formatUnits(BigInt(amount), decimals),
  hashMessage: (codeUnits: number[]) => viem.hashMessage(String.fromCharCode(...codeUnits)),
  hashBytes: (raw: Hex) => viem.hashMessage({ raw }),
  hashTypedData: (document: TypedDataDefinition) => viem.hashTypedData(document),
  encodeCall: (signature: string, args: unknown[]) =>
    viem.encodeFunctionData({ abi: viem.parseAbi([`function ${signature}`] as string[]), args }),
};

for await (const line of createInterface({ input: process.stdin })) {
  const { operation, input } = JSON.parse(line) as { operation: string; input: never[] };
  try {
    console.log(JSON.stringify({ result: await operations[operation]?.(...input) }));
  } catch (error) {
    console.log(JSON.stringify({ error: String(error) }));
  }
}
