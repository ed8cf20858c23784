import type { Network } from "../../src/api/project.js";
import type { PageClient } from "../auth/page-client.js";
import { shortAddress } from "../parts/format.js";

interface Part {
  authorised: boolean;
  spender: string;
  explanation: string;
  calls?: Part[];
}

/** What the user's contacts and lists make of a request. `explanation` speaks only of its worst part. */
export interface Verdict {
  authorised: boolean;
  explanation: string;
  calls: Part[];
}

export const evaluate = (client: PageClient, network: Network, wallet: string, subject: { calls: unknown } | { typedData: unknown }) =>
  client.server.open<Verdict>("/trustlists/v1/evaluate", { network: network.id, wallet, ...subject });

const refusedAmong = (parts: Part[] = []): Part[] => parts.flatMap((part) => [...(part.authorised ? [] : [part]), ...refusedAmong(part.calls)]);

/** Every untrusted address, in full: a thief can make one that looks the same at both ends. */
export function Untrusted({ verdict }: { verdict: Verdict }) {
  if (verdict.authorised) return null;
  const parts = [...new Map(refusedAmong(verdict.calls).map((part) => [part.spender + part.explanation, part])).values()];
  return (
    <ul class="notice warning changes" aria-label="Warnings">
      {parts.length === 0 && <li>{verdict.explanation}</li>}
      {parts.map(({ explanation, spender }) => (
        <li>
          <p>{explanation.replace(new RegExp(`^${shortAddress(spender)}`), "This address")}</p>
          {(BigInt(spender) !== 0n || explanation.includes(shortAddress(spender))) && <p class="mono">{spender}</p>}
        </li>
      ))}
    </ul>
  );
}
