import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ConnectionNotice } from "./common.js";

/** A modal dialog that is open for as long as it is rendered. The Escape key calls `onClose`. */
export function Dialog({ label, onClose, children }: { label: string; onClose: () => void; children: ComponentChildren }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing it, and not only removing it, gives the focus back to the button that opened it.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} class="card" aria-label={label} onClose={(event) => event.currentTarget.isConnected && onClose()}>
      <div class="stack">
        <ConnectionNotice />
        {children}
      </div>
    </dialog>
  );
}
