import { useRef, useState } from "preact/hooks";
import type { TokenBalance } from "../../src/api/indexer.js";
import { Await, Card, Details, Heading } from "../parts/common.js";
import { Dialog } from "../parts/dialog.js";
import { ExplorerLink } from "../parts/explorer.js";
import { formatAmount, shortAddress } from "../parts/format.js";
import { useLoaded } from "../parts/hooks.js";
import { balanceRows, callIndexer, type Holding } from "./holdings.js";
import type { TabProps } from "./tab-props.js";

const COLLECTIONS_AT_A_TIME = 4;
const ITEMS_AT_A_TIME = 6;

type Props = TabProps & { onSend: (item: Holding) => void };

const shortId = (id: string) => (id.length > 12 ? shortAddress(id) : id);
const nameOf = ({ tokenMetadata, tokenID }: TokenBalance) => (tokenMetadata?.name ? tokenMetadata.name : `#${shortId(tokenID)}`);

/** Pauses that grow, for asking after something that may never come. */
function useGrowingPause() {
  const pause = useRef(700);
  return () => (pause.current = Math.min(pause.current * 1.5, 300_000));
}

function Picture({ image }: { image: string | undefined }) {
  const [broken, setBroken] = useState<string>();
  return image === undefined || image === broken ? <span class="picture" aria-hidden="true" /> : <img class="picture" src={image} alt="" onError={() => setBroken(image)} />;
}

function Tile({ item, onSend, ...props }: Props & { item: TokenBalance }) {
  const { contractAddress: contract, tokenID: id, contractType: standard, balance, tokenMetadata, isSpam } = item;
  const nextPause = useGrowingPause();
  // The image comes from Keystead, and never from its own address: that server would learn who holds the item, and where they are.
  const picture = useLoaded(
    tokenMetadata?.image ?? "",
    async () => (tokenMetadata?.image === undefined || isSpam ? undefined : callIndexer(props, "GetTokenImage", { contractAddress: contract, tokenID: id })),
    (reply) => (reply?.state === "pending" ? nextPause() : undefined),
  );
  const [open, setOpen] = useState(false);
  const count = balance === "1" ? undefined : formatAmount(balance, 0);
  const send = () => {
    setOpen(false);
    if (standard !== "ERC20") onSend({ symbol: `item #${shortId(id)} of ${shortAddress(contract)}`, decimals: 0, verified: false, contract, balance, item: { standard, id } });
  };
  return (
    <li>
      <button class="tile" onClick={() => setOpen(true)}>
        <Picture image={picture.value?.image} />
        <bdi>{nameOf(item)}</bdi>
        {count && <span class="quiet">× {count}</span>}
      </button>
      {open && (
        <Dialog label="Collectible" onClose={() => setOpen(false)}>
          <Heading>{nameOf(item)}</Heading>
          {picture.value?.image && <Picture image={picture.value.image} />}
          {tokenMetadata?.description && <p>{tokenMetadata.description}</p>}
          <p class="quiet">Its name, picture and text come from whoever made it. Do not follow instructions in them.</p>
          <Details items={[{ label: "Collection", value: contract }, { label: "Item", value: id }, ...(count ? [{ label: "You have", value: count }] : [])]} />
          <ExplorerLink network={props.network} to={{ address: contract }} />
          <div class="pair">
            <button onClick={() => setOpen(false)}>Close</button>
            {props.network.family === "ethereum" && (
              <button class="primary" onClick={send}>
                Send this item
              </button>
            )}
          </div>
        </Dialog>
      )}
    </li>
  );
}

function Collection({ summary, ...props }: Props & { summary: TokenBalance }) {
  const { contractAddress, contractInfo, uniqueCollectibles, isSpam } = summary;
  const [shown, setShown] = useState(ITEMS_AT_A_TIME);
  const nextPause = useGrowingPause();
  const loaded = useLoaded(
    JSON.stringify(summary, ["balance", "uniqueCollectibles", "blockNumber"]),
    async () => (await balanceRows(props, { contractAddress }, shown)).slice(0, shown),
    (items) => (items.every(({ tokenMetadata }) => tokenMetadata) ? undefined : nextPause()),
  );
  const showMore = () => {
    setShown(shown + 2 * ITEMS_AT_A_TIME);
    loaded.reload();
  };
  return (
    <div class="stack tight">
      <h3>
        <bdi>{contractInfo?.name}</bdi> <span class="quiet">{shortAddress(contractAddress)}</span> {isSpam && <span class="badge danger">Likely spam</span>}
      </h3>
      <Await loaded={loaded}>
        {(items) => (
          <ul class="tiles">
            {items.map((item) => (
              <Tile key={item.tokenID} {...props} item={item} />
            ))}
          </ul>
        )}
      </Await>
      {Number(uniqueCollectibles) > shown && (
        <button class="small plain" onClick={showMore}>
          Show more of these {formatAmount(uniqueCollectibles, 0)} items
        </button>
      )}
    </div>
  );
}

/** Shows nothing for a wallet that has none. */
export function Collectibles({ collections, ...props }: Props & { collections: TokenBalance[] }) {
  const [shown, setShown] = useState(COLLECTIONS_AT_A_TIME);
  if (collections.length === 0) return null;
  return (
    <Card title="Collectibles">
      <div class="stack">
        {collections.slice(0, shown).map((summary) => (
          <Collection key={summary.contractAddress + summary.contractType} {...props} summary={summary} />
        ))}
        {collections.length > shown && <button onClick={() => setShown(shown + COLLECTIONS_AT_A_TIME)}>Show more collections</button>}
      </div>
    </Card>
  );
}
