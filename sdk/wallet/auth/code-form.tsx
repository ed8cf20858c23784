import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { KeysteadClient } from "../../src/client/client.js";
import { KeysteadError } from "../../src/core/errors.js";
import { ErrorNotice } from "../parts/common.js";
import { useAction } from "../parts/hooks.js";

const WRONG_CODE = 7003;
/** The sign-in has expired, has had its tries, or is unknown. */
const CODE_IS_DEAD = [7004, 7005, 7008];

export function explain(failure: unknown): never {
  if (!(failure instanceof KeysteadError)) throw failure;
  const { field, attemptsLeft } = failure.details;
  if (field === "handle") throw new Error("We cannot send a code to that address. Check it, and write it like name@example.com.");
  if (failure.code === WRONG_CODE && typeof attemptsLeft === "number" && attemptsLeft > 0) {
    throw new Error(`That code is wrong. You have ${attemptsLeft} more ${attemptsLeft === 1 ? "try" : "tries"}.`);
  }
  if (failure.code === WRONG_CODE || CODE_IS_DEAD.includes(failure.code) || field === "code") throw new Error("That code does not work. Ask for a new one below.");
  throw failure;
}

export const sendCode = (client: KeysteadClient, email: string) => client.signIn.startEmail(email).catch(explain);

export function CodeForm({ client, email, onBack }: { client: KeysteadClient; email: string; onBack: () => void }) {
  const action = useAction();
  const input = useRef<HTMLInputElement>(null);
  const [resent, setResent] = useState(0);
  useLayoutEffect(() => input.current?.focus(), [resent]);

  async function resend() {
    await sendCode(client, email);
    input.current?.form?.reset();
    setResent(resent + 1);
  }
  return (
    <form class="card stack" onSubmit={action.submit((field) => client.signIn.completeEmail(field("code")).catch(explain))}>
      <h1>Check your email</h1>
      <p>
        We sent a six-digit code to <strong>{email}</strong>. It works for 10 minutes.
      </p>
      {resent > 0 && !action.busy && !action.error && (
        <p class="notice" role="status">
          We sent a new code. Only the newest one works here. If it does not arrive, look in your spam folder.
        </p>
      )}
      <label>
        Code
        <input ref={input} name="code" inputMode="numeric" autoComplete="one-time-code" required />
      </label>
      <ErrorNotice error={action.error} />
      <button class="primary" disabled={action.busy}>
        Sign in
      </button>
      <div class="pair">
        <button type="button" class="plain" disabled={action.busy} onClick={() => action.run(resend)}>
          Send a new code
        </button>
        <button type="button" class="plain" disabled={action.busy} onClick={() => action.run(() => client.signIn.cancel().then(onBack))}>
          Change address
        </button>
      </div>
    </form>
  );
}
