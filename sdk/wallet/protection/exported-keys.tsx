import { useEffect, useState } from "preact/hooks";
import { ErrorNotice } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";

const SHOWN_FOR_MS = 60_000;
/** In the order of the export. A Starknet account's contract asks for both. */
const STARKNET_KEYS = ["Owner key", "Co-signer key"];

/** While they are hidden, the keys are not in the document at all. */
export function ExportedKeys({ keys, onDone }: { keys: string[]; onDone: () => void }) {
  const [shown, setShown] = useState(true);
  const [copied, setCopied] = useState<string>();
  const action = useAction();
  useEffect(() => {
    if (!shown) return undefined;
    const hide = () => setShown(false);
    const timer = setTimeout(hide, SHOWN_FOR_MS);
    document.addEventListener("visibilitychange", hide);
    return () => {
      clearTimeout(timer);
      document.removeEventListener("visibilitychange", hide);
    };
  }, [shown]);

  const copy = (name: string, key: string) =>
    action.run(() =>
      navigator.clipboard.writeText(key).then(
        () => setCopied(name),
        () => Promise.reject(new Error("The browser did not allow copying. Select the key and copy it yourself.")),
      ),
    );
  return (
    <div class="stack">
      <p class="notice danger">Store it somewhere safe now. Once you leave this screen, seeing it again needs a new approval.</p>
      {keys.length > 1 && <p>A Starknet account needs both keys. Argent's tools call the second one the guardian key.</p>}
      <ul class="rows">
        {keys.map((key, index) => {
          const name = (keys.length > 1 ? STARKNET_KEYS[index] : undefined) ?? "Private key";
          return (
            <li key={name}>
              <div class="grow">
                <strong>{name}</strong>
                {/* A browser's translation would send the text to its vendor. */}
                <p class="mono" translate={false}>
                  {shown ? key : "Hidden"}
                </p>
              </div>
              <button class="small" aria-label={`Copy the ${name.toLowerCase()}`} onClick={() => copy(name, key)}>
                Copy
              </button>
            </li>
          );
        })}
      </ul>
      {copied && (
        <p class="quiet" role="status">
          The {copied.toLowerCase()} is on your clipboard. Copy something else once you have stored it.
        </p>
      )}
      <ErrorNotice error={action.error} />
      <div class="pair">
        <button onClick={() => setShown(!shown)}>{shown ? "Hide" : "Show again"}</button>
        <button class="primary" onClick={onDone}>
          Done
        </button>
      </div>
    </div>
  );
}
