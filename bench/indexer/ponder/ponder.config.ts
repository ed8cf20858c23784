import { createConfig } from "ponder";
import { type Address, erc20Abi } from "viem";

export default createConfig({
  database: { kind: "postgres", connectionString: process.env.DATABASE_URL },
  chains: { local: { id: 31337, rpc: process.env.RPC_URL, pollingInterval: 200 } },
  contracts: { Token: { chain: "local", abi: erc20Abi, address: process.env.TOKEN as Address, startBlock: 0, endBlock: Number(process.env.LAST_BLOCK) } },
});
