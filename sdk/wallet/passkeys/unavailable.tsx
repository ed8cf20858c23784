import type { KeysteadClient } from "../../src/client/client.js";

/** Stands in for a button that would fail. A new tab leaves an app's pop-up waiting. */
export function Unavailable({ client: { passkeys } }: { client: KeysteadClient }) {
  return passkeys.availability === "elsewhere" ? (
    <p class="quiet">
      Browsers allow no passkeys at this address. To use one,{" "}
      <a href={passkeys.pageUrl} target="_blank" rel="noopener">
        open your wallet at {new URL(passkeys.pageUrl).host}
      </a>
      .
    </p>
  ) : (
    <p class="quiet">This browser cannot use passkeys here. To use one, open your wallet in another browser or on another device.</p>
  );
}
