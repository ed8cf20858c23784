import { useState } from "preact/hooks";
import { Await, Card, ErrorNotice, Rows } from "../parts/common.js";
import { formatAmount, titleOf } from "../parts/format.js";
import { useAction, useLoaded } from "../parts/hooks.js";
import { holdings, REFRESH_MS, type Holding } from "./holdings.js";
import { Send } from "./send.js";
import type { TabProps } from "./tab-props.js";

const SHOWN_DECIMALS = 6;

export function Assets(props: TabProps) {
  const { network, wallet } = props;
  const loaded = useLoaded("holdings", () => holdings(props), REFRESH_MS);
  const [sending, setSending] = useState<Holding[]>();
  const [copied, setCopied] = useState(false);
  const action = useAction();
  const native = loaded.value?.[0];

  return (
    <>
      <section class="card stack" aria-label="Balance">
        <div class="stack tight">
          <h1 class="quiet">Balance on {titleOf(network)}</h1>
          <p class="figure">
            {native ? formatAmount(native.balance, native.decimals, SHOWN_DECIMALS) : "–"} {network.symbol}
          </p>
          <p class="quiet mono">{wallet.address}</p>
        </div>
        <ErrorNotice error={action.error} />
        <div class="pair">
          <button class="primary" disabled={!native} onClick={() => setSending(loaded.value?.filter(({ fungible }) => fungible))}>
            Send
          </button>
          <button aria-live="polite" onClick={() => action.run(() => navigator.clipboard.writeText(wallet.address).then(() => setCopied(true)))}>
            {copied ? "Copied" : "Copy address"}
          </button>
        </div>
      </section>
      <Card title="Tokens">
        <Await loaded={loaded}>
          {([, ...tokens]) => (
            <Rows empty="No tokens yet. Share your address to receive some.">
              {tokens.map((token) => (
                <li>
                  <span class="coin" aria-hidden="true">
                    {token.verified ? token.symbol[0] : "?"}
                  </span>
                  <div class="grow">
                    <strong>{token.symbol}</strong> {!token.verified && <span class="badge warning">Unverified</span>}
                    {!token.fungible && <p class="quiet">Collectibles</p>}
                  </div>
                  <div class="amount">
                    {formatAmount(token.balance, token.decimals, SHOWN_DECIMALS)}
                    {token.usd && <p class="quiet">${token.usd}</p>}
                  </div>
                </li>
              ))}
            </Rows>
          )}
        </Await>
      </Card>
      {sending && (
        <Send
          {...props}
          tokens={sending}
          onClose={() => {
            setSending(undefined);
            loaded.reload();
          }}
        />
      )}
    </>
  );
}
