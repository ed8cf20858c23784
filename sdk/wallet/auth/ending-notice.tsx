import { formatTime } from "../parts/format.js";
import type { Ending } from "./sign-in-end.js";

function explain({ cause, revokedBy, revokedAt }: Ending) {
  if (cause === "expired") return ["Your sign-in on this device has expired.", "Sign in again to go on. Your wallet is as you left it."];
  const when = revokedAt ? ` on ${formatTime(revokedAt)}` : "";
  if (revokedBy === "guardian") {
    return [`A guardian locked your wallet${when}, which signed out all of your devices.`, "Sign in again to see who locked it, and to ask to unlock it."];
  }
  return [
    revokedBy === "device" ? `Another device on your account signed this one out${when}.` : "This device is no longer signed in.",
    "If you did not expect that, sign in again and check your devices under Access.",
  ];
}

export function EndingNotice({ ending }: { ending: Ending }) {
  const [what, next] = explain(ending);
  return (
    <p class={ending.cause === "expired" ? "notice" : "notice warning"} role="alert">
      <strong>{what}</strong> {next}
    </p>
  );
}
