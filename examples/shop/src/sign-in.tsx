/** @jsxImportSource react */
import { useEmailSignIn } from "@keystead/sdk/react";
import { client } from "./wallet.js";

export function SignIn() {
  const { step, email, busy, error, sendCode, submitCode, reset } = useEmailSignIn(client);
  const submit = (form: FormData) => void (step === "email" ? sendCode : submitCode)(form.get(step) as string);
  return (
    <form action={submit}>
      {step === "email" ? (
        <label key="email">
          Email
          <input name="email" type="email" autoComplete="email" required />
        </label>
      ) : (
        <label key="code">
          Code sent to {email}
          <input name="code" inputMode="numeric" autoComplete="one-time-code" required autoFocus />
        </label>
      )}
      {error && <p role="alert">{error.message}</p>}
      <button disabled={busy}>{step === "email" ? "Email me a code" : "Sign in"}</button>
      {step === "code" && (
        <button type="button" onClick={() => void reset()}>
          Start again
        </button>
      )}
    </form>
  );
}
