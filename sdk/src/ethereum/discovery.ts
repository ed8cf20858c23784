import type { EthereumProvider } from "./provider.js";

export const RDNS = "io.keystead";

/** Announces the provider by EIP-6963, now and whenever the page asks. */
export function announce(provider: EthereumProvider, name: string, icon: string) {
  // `randomUUID` is absent from a page that is not secure, where nothing else of the SDK works either.
  if (!isSecureContext) return;
  const detail = Object.freeze({ info: Object.freeze({ uuid: crypto.randomUUID(), name, icon, rdns: RDNS }), provider });
  const dispatch = () => dispatchEvent(new CustomEvent("eip6963:announceProvider", { detail }));
  addEventListener("eip6963:requestProvider", dispatch);
  dispatch();
}
