import { Heading } from "../parts/common.js";
import { Dialog } from "../parts/dialog.js";
import { ExplorerLink } from "../parts/explorer.js";
import { titleOf } from "../parts/format.js";
import { useCopy } from "../parts/hooks.js";
import { QrCode } from "../parts/qr-code.js";
import type { TabProps } from "./tab-props.js";

export function Receive({ network, wallet: { address }, onClose }: TabProps & { onClose: () => void }) {
  const { copied, refused, copy } = useCopy();
  return (
    <Dialog label="Receive" onClose={onClose}>
      <Heading>Receive on {titleOf(network)}</Heading>
      <QrCode text={address} label="Your address as a QR code" />
      <p class="mono address">{address}</p>
      <p class="quiet">Tell the sender to use {titleOf(network)}. What is sent on another network does not show here, and may be lost.</p>
      <ExplorerLink network={network} to={{ address }} />
      {refused && (
        <p class="notice warning" role="alert">
          The browser did not allow copying. Select the address and copy it yourself.
        </p>
      )}
      <div class="pair">
        <button onClick={onClose}>Close</button>
        <button class="primary" aria-live="polite" onClick={() => copy(address)}>
          {copied ? "Copied" : "Copy address"}
        </button>
      </div>
    </Dialog>
  );
}
