import { useState } from "preact/hooks";
import { Await, Card, Rows } from "../parts/common.js";
import { formatAmount, titleOf } from "../parts/format.js";
import { useLoaded } from "../parts/hooks.js";
import { Collectibles } from "./collectibles.js";
import { holdings, REFRESH_MS, type Holding } from "./holdings.js";
import { Receive } from "./receive.js";
import { Send } from "./send.js";
import type { Sends } from "./sends.js";
import { SpamToggle } from "./spam-toggle.js";
import type { TabProps } from "./tab-props.js";

const SHOWN_DECIMALS = 6;

const dollars = (usd: string) => Number(usd).toLocaleString("en-US", { style: "currency", currency: "USD" });

function TokenRow({ token: { symbol, verified, claims, spam, balance, decimals, usd } }: { token: Holding }) {
  return (
    <li>
      <span class="coin" aria-hidden="true">
        {verified ? symbol[0] : "?"}
      </span>
      <div class="grow">
        <strong>{symbol}</strong> {!verified && <span class={spam ? "badge danger" : "badge warning"}>{spam ? "Likely spam" : "Unverified"}</span>}
        {claims && (
          <p class="quiet">
            Calls itself <bdi>{claims}</bdi>
          </p>
        )}
      </div>
      <div class="amount">
        {decimals === undefined ? "–" : formatAmount(balance, decimals, SHOWN_DECIMALS)}
        {usd && <p class="quiet">{dollars(usd)}</p>}
      </div>
    </li>
  );
}

export function Assets({ sends, ...props }: TabProps & { sends: Sends }) {
  const { network, wallet } = props;
  const [withSpam, setWithSpam] = useState(false);
  const loaded = useLoaded("holdings", () => holdings(props, withSpam), REFRESH_MS);
  const [dialog, setDialog] = useState<"send" | "receive" | Holding>();
  const { native, tokens = [], collections = [] } = loaded.value ?? {};
  const close = () => {
    setDialog(undefined);
    loaded.reload();
  };

  return (
    <>
      <section class="card stack" aria-label="Balance">
        <div class="stack tight">
          <h2 class="quiet">Balance on {titleOf(network)}</h2>
          <p class="figure">
            {native ? formatAmount(native.balance, native.decimals, SHOWN_DECIMALS) : "–"} {network.symbol}
          </p>
          {native?.usd && <p class="quiet">{dollars(native.usd)}</p>}
          <p class="quiet mono">{wallet.address}</p>
        </div>
        <div class="pair">
          <button class="primary" disabled={!native} onClick={() => setDialog("send")}>
            Send
          </button>
          <button onClick={() => setDialog("receive")}>Receive</button>
        </div>
      </section>
      <Card title="Tokens">
        <Await loaded={loaded}>
          {() => (
            <Rows empty="No tokens yet. Share your address to receive some.">
              {tokens.map((token) => (
                <TokenRow key={token.contract} token={token} />
              ))}
            </Rows>
          )}
        </Await>
      </Card>
      <Collectibles {...props} collections={collections} onSend={setDialog} />
      <SpamToggle shown={withSpam} onChange={setWithSpam} reload={loaded.reload} />
      {dialog === "receive" && <Receive {...props} onClose={close} />}
      {dialog === "send" && native && <Send {...props} sends={sends} choices={[native, ...tokens.filter(({ decimals }) => decimals !== undefined)]} onClose={close} />}
      {typeof dialog === "object" && <Send {...props} sends={sends} choices={[dialog]} onClose={close} />}
    </>
  );
}
