// ccxt's paradex class, unchanged but for its URLs.
import { BadRequest, paradex } from "ccxt";
import assert from "node:assert/strict";
import { it } from "node:test";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { url } from "./stack.ts";

it("onboards and authenticates", async () => {
  const privateKey = generatePrivateKey();
  const exchange = new paradex({
    privateKey,
    walletAddress: privateKeyToAddress(privateKey),
    urls: { api: { v1: `${url}/v1`, v2: `${url}/v2` } },
  });

  await assert.rejects(exchange.authenticateRest(), (error) => error instanceof BadRequest && /NOT_ONBOARDED/.test(error.message));
  await exchange.onboarding();
  const [, claims] = String(await exchange.authenticateRest()).split(".");

  const { sub } = JSON.parse(Buffer.from(claims ?? "", "base64url").toString()) as { sub: string };
  const account = (await exchange.retrieveAccount()) as { address: string };
  assert.equal(BigInt(sub), BigInt(account.address));
});
