import type { OnNetwork } from "../../src/api/common.js";
import type { Protection } from "../../src/api/protection.js";
import type { KeysteadClient } from "../../src/client/client.js";

/** What each section of the Protection tab shows. */
export interface SectionProps {
  client: KeysteadClient;
  target: OnNetwork;
  rules: Protection;
  /** Loads the rules again. */
  onChange: () => void;
}
