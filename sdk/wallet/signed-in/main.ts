import { OIDC_CHANNEL } from "../auth/provider-window.js";

new BroadcastChannel(OIDC_CHANNEL).postMessage(location.search);
history.replaceState(null, "", location.pathname);
document.body.append(Object.assign(document.createElement("p"), { className: "empty", textContent: "You can close this window." }));
close();
