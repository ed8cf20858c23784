// Deploys KeysteadAccountV2 and prints its address. See docs/reference/account-contract.md.
import { BaseError, concat, createClient, getAddress, getCreate2Address, http, zeroHash } from "viem";
import type { Address, Hex, LocalAccount } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { getCode, sendTransaction, waitForTransactionReceipt } from "viem/actions";
import { compile } from "./solidity.js";

/** The deterministic deployment proxy, which most chains have at this address. Its input is a salt, then the code. */
const CREATE2_DEPLOYER = "0x4e59b44847b379578588920cA78FbF26c0B4956C";
const USAGE = "Usage: KEYSTEAD_DEPLOYER_KEY=0x… npm run --silent deploy-account -- RPC_URL";

function deployer(): LocalAccount {
  const digits = process.env.KEYSTEAD_DEPLOYER_KEY?.trim().replace(/^0x/i, "") ?? "";
  try {
    return privateKeyToAccount(`0x${digits}`);
  } catch {
    // The library's own message may quote the key.
    throw new Error(`KEYSTEAD_DEPLOYER_KEY must hold a funded private key, as 64 hex digits.\n${USAGE}`);
  }
}

async function deploy(url: string): Promise<Address> {
  const artifact = compile("KeysteadAccountV2.sol").KeysteadAccountV2;
  if (!artifact) throw new Error("KeysteadAccountV2.sol has no contract named KeysteadAccountV2.");
  const { bytecode, deployedBytecode } = artifact;
  const client = createClient({ transport: http(url), pollingInterval: 500 });

  const send = async (request: { to?: Address; data: Hex }) => {
    const hash = await sendTransaction(client, { ...request, account: deployer(), chain: null });
    console.error(`Sent ${hash}`);
    return waitForTransactionReceipt(client, { hash });
  };

  let address: Address | null | undefined;
  if (await getCode(client, { address: CREATE2_DEPLOYER })) {
    address = getCreate2Address({ from: CREATE2_DEPLOYER, salt: zeroHash, bytecode });
    if (await getCode(client, { address })) console.error("Already deployed; nothing was sent.");
    else await send({ to: CREATE2_DEPLOYER, data: concat([zeroHash, bytecode]) });
  } else {
    console.error("This chain has no CREATE2 deployer, so the address will differ from that on other chains.");
    address = (await send({ data: bytecode })).contractAddress;
  }
  if (!address || (await getCode(client, { address })) !== deployedBytecode) {
    throw new Error("The node does not show the account's code at the new address.");
  }
  return getAddress(address);
}

const [url, ...rest] = process.argv.slice(2);
try {
  if (!url || rest.length > 0 || !/^https?:\/\//i.test(url)) throw new Error(USAGE);
  console.log(await deploy(url));
} catch (error) {
  // viem's full message holds the URL, and so perhaps an API key.
  if (error instanceof BaseError) console.error(`${error.shortMessage}\n${error.details}`.replaceAll(url ?? "", "RPC_URL"));
  else console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
