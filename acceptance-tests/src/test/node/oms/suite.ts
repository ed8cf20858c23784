// Drives a running local stack with the unmodified OMS SDK. See docs/guides/oms-sdk.md.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

const PROTOCOL = {
  "/rpc/Wallet/": `CommitVerifier CompleteAuth CreateWallet UseWallet ListWallets SignMessage SignTypedData
    PrepareEthereumTransaction PrepareEthereumContractCall Execute TransactionStatus ListAccess RevokeAccess GetIDToken`,
  "/rpc/WalletPublic/": "IsValidMessageSignature IsValidTypedDataSignature",
  "/indexer/local/rpc/Indexer/": "GetTokenBalances GetNativeTokenBalance",
};

if (process.env.OMS_SDK?.trim()) {
  const { answeredPaths } = await import("../stack.ts");
  await import("./sign-in.ts");
  await import("./access.ts");
  await import("./signing.ts");
  await import("./sending.ts");

  describe("the suite", () => {
    it("has had every method of the protocol answered", () => {
      const paths = Object.entries(PROTOCOL).flatMap(([prefix, names]) => names.split(/\s+/).map((name) => prefix + name));
      assert.deepEqual(paths.filter((path) => !answeredPaths.has(path)), []);
    });
  });
} else {
  it("the OMS SDK suite", { skip: "SKIPPED, because OMS_SDK is not set. See docs/guides/oms-sdk.md." });
}
