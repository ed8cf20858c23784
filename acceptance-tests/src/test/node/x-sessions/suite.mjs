// @argent/x-sessions, with only its service URL changed.
import { buildSessionAccount, createOutsideExecutionCall, createSession, createSessionRequest } from "@argent/x-sessions";
import assert from "node:assert/strict";
import { it } from "node:test";
import { constants, ec, RpcProvider, stark } from "starknet";
import { eventually, info, url } from "../stack.ts";
import { devnet, fromMail, needsDevnet, starknetUser, STRK, strkOf } from "../user.ts";

const ONE = 10n ** 18n;
const chainId = constants.StarknetChainId.SN_SEPOLIA;
const serviceUrl = `${url}/v1`;
const transfer = (to, amount) => ({ contractAddress: STRK, entrypoint: "transfer", calldata: [to, amount.toString(), "0"] });
const refusedWith = (status) => (failure) => failure.cause === status;

function sessionRequest(limit) {
  const privateKey = stark.randomAddress();
  return createSessionRequest({
    chainId,
    sessionParams: {
      allowedMethods: ["transfer", "balanceOf"].map((selector) => ({ "Contract Address": STRK, selector })),
      expiry: BigInt(Math.floor(Date.now() / 1000) + 3600),
      sessionKey: { privateKey, publicKey: ec.starkCurve.getStarkKey(privateKey) },
      metaData: { projectID: "test", txFees: [{ tokenAddress: STRK, maxAmount: limit.toString() }] },
    },
  });
}

async function authorise({ rpc, wallet }, request) {
  const { signature } = await rpc("SignTypedData", { network: chainId, walletId: wallet.id, typedData: request.sessionTypedData });
  return createSession({ address: wallet.address, authorisationSignature: signature, sessionRequest: request, chainId });
}

const outside = (session, call, changes) =>
  createOutsideExecutionCall({ session, sessionKey: session.sessionKey, calls: [call], argentSessionServiceUrl: serviceUrl, ...changes });

it("applies scope, limits and revocation, and trusts no other key", async () => {
  const user = await starknetUser("dev");
  const request = sessionRequest(25n);
  const session = await authorise(user, request);
  const access = { walletId: user.wallet.id };

  const outcomes = await Promise.allSettled(Array.from({ length: 6 }, () => outside(session, transfer("0x1", 10n))));
  assert.equal(outcomes.filter(({ status }) => status === "fulfilled").length, 2);
  await assert.rejects(outside(session, { ...transfer("0x1", 1n), entrypoint: "approve" }), refusedWith(401));
  await assert.rejects(outside(session, transfer("0x1", 1n), { sessionKey: sessionRequest(1n).sessionKey }), (failure) => failure.cause < 500);
  await assert.rejects(outside(session, transfer("0x1", 1n), { outsideExecutionParams: { execute_before: 2 ** 32 } }), refusedWith(400));
  const { credentials } = await user.rpc("ListAccess", access);
  assert.equal(BigInt(credentials[1].credentialId), BigInt(session.hash));
  assert.deepEqual(credentials[1].scope.spendLimits, [{ token: "native", amount: "25", spent: "20" }]);
  await outside(session, transfer("0x1", 1n));

  await user.rpc("RevokeAccess", { ...access, targetCredentialId: session.hash });
  await assert.rejects(outside(session, transfer("0x1", 1n)), refusedWith(401));
  await assert.rejects(authorise(user, request), { reason: "CALL_NOT_ALLOWED" });
});

it("needs the guardians under enforce, and ends when one locks the wallet", async () => {
  const user = await starknetUser("guarded");
  const request = sessionRequest(ONE);
  const vote = async (action, about) => {
    const token = await fromMail(user.email, new RegExp(`${about}.*?/wallet/approve/#(\\S+)`, "s"));
    assert.equal((await fetch(`${url}/v1/approvals/${action}`, { method: "POST", body: JSON.stringify({ token }), headers: { "Content-Type": "application/json" } })).status, 200);
  };
  await assert.rejects(authorise(user, request), { reason: "APPROVAL_REQUIRED" });
  await vote("approve", "another key");
  const session = await eventually(() => authorise(user, request));
  await outside(session, transfer("0x1", 1n));

  await user.rpc("AddContact", { walletId: user.wallet.id, network: chainId, address: "0x2" });
  await vote("lock", "Security change");
  await assert.rejects(outside(session, transfer("0x1", 1n)), refusedWith(401));
});

it("makes transactions that the Argent account accepts", needsDevnet, async () => {
  const [user, submitter] = [await starknetUser("dev"), await starknetUser("dev")];
  const payee = stark.randomAddress();
  await devnet("devnet_mint", { address: user.wallet.address, amount: 1e19, unit: "FRI" });
  await user.send(transfer(payee, 1n));
  const session = await authorise(user, sessionRequest(ONE));
  const provider = new RpcProvider({ nodeUrl: info.starknet.rpcUrl, specVersion: "0.9.0" });
  const price = 2_000_000_000n;
  const bound = (max_amount) => ({ max_amount, max_price_per_unit: price });
  const fee = (l2) => ({ tip: 0n, resourceBounds: { l1_gas: bound(0n), l1_data_gas: bound(1000n), l2_gas: bound(l2) } });

  for (const useCacheAuthorisation of [false, true]) {
    const options = { session, sessionKey: session.sessionKey, provider, argentSessionServiceBaseUrl: serviceUrl, useCacheAuthorisation };
    const account = await buildSessionAccount(options);
    await account.execute(transfer(payee, 10n), fee(10_000_000n));
    await assert.rejects(account.execute(transfer(payee, 10n), { ...fee(10_000_000n), nonce: 100n }), refusedWith(400));
    await assert.rejects(account.execute(transfer(payee, 10n), fee(ONE / price)), refusedWith(401));
  }
  await submitter.send(await outside(session, transfer(payee, 100n)));
  await user.send(transfer(payee, 1000n));

  assert.equal(await strkOf(payee), 1121n);
});
