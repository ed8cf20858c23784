import assert from "node:assert/strict";
import { test } from "node:test";
import { hash, typedData } from "starknet";
import { encodeFunctionData, type Address, type Hex } from "viem";
import { chain, etherOf, eventually, giveTokens, mined, newAddress, token, tokenAbi, tokensOf, url } from "../stack.ts";
import { devnet, fromMail, needsDevnet, STRK, strkOf } from "../user.ts";
import { caip2, clientOf, ethereum, fundedWallet, paying, post, privy } from "./app.ts";

const transfer = (to: Address, amount: bigint) => ({
  to: token,
  data: encodeFunctionData({ abi: tokenAbi, functionName: "transfer", args: [to, amount] }),
});

const confirmed = (id: string | undefined, client = privy) =>
  eventually(async () => {
    const transaction = await client.transactions().get(id ?? "");
    assert.match(transaction.status, /^(confirmed|finalized)$/);
    return transaction;
  });

test("a send answers its hash, and the wallet's transactions list it", async () => {
  const [wallet, to] = [await fundedWallet(), newAddress()];

  const sent = await ethereum.sendTransaction(wallet.id, paying(to, 5));

  await mined(sent.hash as Hex);
  assert.equal(await etherOf(to), 5n);
  assert.equal((await confirmed(sent.transaction_id)).transaction_hash, sent.hash);
  const { transactions } = await privy.wallets().transactions.get(wallet.id, { chain: "local", asset: "eth" });
  assert.deepEqual(
    transactions.map(({ transaction_hash, details }) => [transaction_hash, details.type, details.recipient, details.raw_value]),
    [[sent.hash, "transfer_sent", to, "5"]],
  );
});

test("a wallet with no ether sends a sponsored transfer and a sponsored batch", async () => {
  const wallet = await privy.wallets().create({ chain_type: "ethereum" });
  const to = newAddress();
  await giveTokens(wallet.address as Address, 10n);

  const sent = await ethereum.sendTransaction(wallet.id, { caip2, sponsor: true, params: { transaction: transfer(to, 1n) } });
  await mined(sent.hash as Hex);
  const batch = await ethereum.sendCalls(wallet.id, { caip2, sponsor: true, params: { calls: [transfer(to, 2n), transfer(to, 4n)] } });
  await confirmed(batch.transaction_id);

  assert.equal(await tokensOf(to), 7n);
  const { transactions } = await privy.wallets().transactions.get(wallet.id, { chain: "local", token });
  assert.deepEqual(transactions.map(({ details }) => details.raw_value), ["2", "4", "1"]);
});

test("a transaction with no recipient deploys, and an unlisted token's decimals are read from it", async () => {
  const wallet = await fundedWallet();
  // A contract that answers every call with the number 9.
  const data = "0x69600960005260206000f3600052600a6016f3";

  const { contractAddress } = await mined((await ethereum.sendTransaction(wallet.id, { caip2, params: { transaction: { data } } })).hash as Hex);

  assert.ok(contractAddress);
  assert.equal(await chain.getCode({ address: contractAddress }), "0x600960005260206000f3");
  const { balances } = await privy.wallets().balance.get(wallet.id, { token: `local:${contractAddress}` });
  assert.deepEqual(balances.map((balance) => [balance.raw_value_decimals, balance.display_values]), [[9, { [contractAddress]: "0.000000009" }]]);
});

test("a held payment is a success with no hash, and is paid when the approver agrees", async () => {
  const guarded = clientOf("guarded");
  const [wallet, to] = [await fundedWallet(guarded), newAddress()];

  const held = await guarded.wallets().ethereum().sendTransaction(wallet.id, paying(to, 9e17));

  assert.deepEqual(held, { hash: "", caip2, transaction_id: held.transaction_id, status: "pending", state: "held" });
  const link = await fromMail("approver@example.com", new RegExp(`^(?=[^]*${wallet.address})[^]*?http\\S+#(\\S+)`, "i"));
  assert.equal(await etherOf(to), 0n);
  const headers = { "Content-Type": "application/json" };
  assert.ok((await fetch(`${url}/v1/approvals/approve`, { method: "POST", headers, body: JSON.stringify({ token: link }) })).ok);
  await confirmed(held.transaction_id, guarded);
  assert.equal(await etherOf(to), 900_000_000_000_000_000n);
});

test("a Starknet wallet signs typed data, sends calls and shows its balance", needsDevnet, async () => {
  const wallet = await privy.wallets().create({ chain_type: "starknet" });
  const rpc = <T>(method: string, params: object) =>
    post<{ data: T }>(`/wallets/${wallet.id}/rpc`, { method, caip2: "starknet:SN_SEPOLIA", params });
  const to = newAddress();
  await devnet("devnet_mint", { address: wallet.address, amount: 1e20, unit: "FRI" });
  const typed_data = {
    domain: { name: "Shop", version: "1", chainId: "SN_SEPOLIA", revision: "1" },
    types: {
      StarknetDomain: ["name", "version", "chainId", "revision"].map((name) => ({ name, type: "shortstring" })),
      Order: [{ name: "price", type: "u128" }],
    },
    message: { price: "5" },
  };

  const { balances } = await privy.wallets().balance.get(wallet.id);
  const calls = [{ contract_address: STRK, entrypoint: "transfer", calldata: [to, "5", "0"] }];
  await confirmed((await rpc<{ transaction_id: string }>("starknet_sendCalls", { calls })).data.transaction_id);
  const { signature } = (await rpc<{ signature: string[] }>("starknet_signTypedData", { typed_data: { ...typed_data, primary_type: "Order" } })).data;

  assert.deepEqual(balances.map((balance) => balance.display_values), [{ strk: "100" }]);
  assert.equal(await strkOf(to), 5n);
  const { transactions } = await privy.wallets().transactions.get(wallet.id, { chain: "starknet-local" });
  assert.deepEqual(transactions.map(({ details }) => [details.asset, details.raw_value]), [["strk", "5"]]);
  const digest = typedData.getMessageHash({ ...typed_data, primaryType: "Order" }, wallet.address);
  const request = {
    contract_address: wallet.address,
    entry_point_selector: hash.getSelectorFromName("is_valid_signature"),
    calldata: [digest, signature.length, ...signature].map((felt) => `0x${BigInt(felt).toString(16)}`),
  };
  assert.deepEqual(await devnet("starknet_call", { request, block_id: "latest" }), [`0x${Buffer.from("VALID").toString("hex")}`]);
});
