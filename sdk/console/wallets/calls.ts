import type { Network } from "../../src/api/project.js";
import { formatAmount, NATIVE_DECIMALS } from "../../wallet/parts/format.js";
import type { Call } from "../api/types.js";
import { tokens } from "../parts/words.js";

const ERC20_TRANSFER = /^0xa9059cbb0{24}([\da-f]{40})([\da-f]{64})$/i;

/** A call in words. Only a transfer of the native token or of one from the settings is given an amount. */
export function describeCall(call: Call, network: Network | undefined) {
  const listed = (address: string) => network?.tokens.find((token) => BigInt(token.address) === BigInt(address));
  if ("entrypoint" in call) {
    const token = listed(call.contractAddress);
    const [to, low, high, ...rest] = call.calldata;
    if (!token || call.entrypoint !== "transfer" || !to || !low || !high || rest.length > 0) return `Call ${call.entrypoint} on ${call.contractAddress}`;
    return `Send ${tokens(String(BigInt(low) + (BigInt(high) << 128n)), token)} to ${to}`;
  }
  const value = `${formatAmount(call.value, NATIVE_DECIMALS)} ${network?.symbol ?? "of the native token"}`;
  const withValue = BigInt(call.value) > 0n ? ` with ${value}` : "";
  if (call.to === undefined) return `Deploy a contract${withValue}`;
  if (call.data === "0x") return `Send ${value} to ${call.to}`;
  const token = listed(call.to);
  const [, to, amount] = ERC20_TRANSFER.exec(call.data) ?? [];
  return token && to && !withValue ? `Send ${tokens(`0x${amount}`, token)} to 0x${to}` : `Call ${call.to}${withValue}`;
}
