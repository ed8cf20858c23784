import { useState } from "preact/hooks";
import { Await } from "../parts/common.js";
import { useLoaded } from "../parts/hooks.js";
import { PasskeysCard } from "../passkeys/passkeys-card.js";
import { Contacts } from "../protection/contacts.js";
import { Guardians } from "../protection/guardians.js";
import { KeyExport } from "../protection/key-export.js";
import { Lists } from "../protection/lists.js";
import { Requests } from "../protection/requests.js";
import { requireAddress } from "../transactions/tokens.js";
import { Allowances } from "./allowances.js";
import type { TabProps } from "./tab-props.js";

const REFRESH_MS = 3000;

export function Protection({ client, network, wallet }: TabProps) {
  const target = { walletId: wallet.id, network: network.id };
  const loaded = useLoaded("rules", () => client.call("GetProtection", target), REFRESH_MS);
  const [exporting, setExporting] = useState<string>();
  return (
    <Await loaded={loaded}>
      {(rules) => {
        const section = { client, target, rules, onChange: loaded.reload };
        const enforced = rules.policy === "enforce";
        return (
          <>
            <p class={enforced ? "notice" : "notice warning"}>
              {enforced
                ? "Funds go freely only to your contacts, to the apps on your lists, and within any allowance. Anything else needs approval."
                : "This app does not enforce these rules, so any signed-in device can send anywhere."}
            </p>
            <Requests {...section} except={exporting} />
            {enforced && <Allowances {...section} />}
            <Contacts {...section} check={(address) => requireAddress(network, address)} />
            <PasskeysCard client={client} wallet={wallet} onChange={loaded.reload} />
            <Guardians {...section} />
            <Lists {...section} />
            <KeyExport client={client} walletId={wallet.id} onApproval={setExporting} />
          </>
        );
      }}
    </Await>
  );
}
