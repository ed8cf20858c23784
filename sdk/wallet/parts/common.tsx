import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { brandLogo } from "./branding.js";
import { useConnection } from "./connection.js";
import type { Loaded } from "./hooks.js";

const OUT_OF_DATE = {
  offline: "You are offline. What you see may be out of date, and what you have typed is kept.",
  unreachable: "The wallet's server or the network is not answering, so what you see may be out of date. Trying again…",
};

export function ConnectionNotice() {
  const connection = useConnection();
  return connection === "online" ? null : (
    <p class="notice warning" role="alert">
      {OUT_OF_DATE[connection]}
    </p>
  );
}

/** The frame of every screen. It shows the logo and the colour that `applyBranding` was given. */
export function Shell(props: { name: string; wide?: boolean; aside?: ComponentChildren; children: ComponentChildren }) {
  const logo = brandLogo();
  return (
    <div class={props.wide ? "shell wide" : "shell"}>
      <header class="bar">
        <span class="brand">
          {logo ? (
            <img src={logo} alt="" />
          ) : (
            <svg viewBox="0 0 24 24" aria-hidden="true" fill="currentColor">
              <path fill-rule="evenodd" d="M12 1 3 5v6c0 5.5 3.8 10.4 9 12 5.2-1.6 9-6.5 9-12V5zm0 6a2.5 2.5 0 0 0-1.2 4.7L10 16h4l-.8-4.3A2.5 2.5 0 0 0 12 7" />
            </svg>
          )}
          {props.name}
        </span>
        {props.aside}
      </header>
      <main class="stack">
        <ConnectionNotice />
        {props.children}
      </main>
    </div>
  );
}

/** Takes the focus when it appears, so that a screen reader starts at the new screen. */
export function Heading({ children }: { children: ComponentChildren }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}

export function ErrorNotice({ error }: { error: string | undefined }) {
  return error ? (
    <p class="notice danger" role="alert">
      {error}
    </p>
  ) : null;
}

/** Renders a loading notice, or the last content that was loaded. An error comes with a retry button. */
export function Await<T>({ loaded: { value, error, reload }, children }: { loaded: Loaded<T>; children: (value: T) => ComponentChildren }) {
  return (
    <>
      {error !== undefined && (
        <div class="stack">
          <ErrorNotice error={error} />
          <button type="button" onClick={reload}>
            Try again
          </button>
        </div>
      )}
      {error === undefined && value === undefined && (
        <p class="empty loading" role="status">
          Loading…
        </p>
      )}
      {value !== undefined && children(value)}
    </>
  );
}

export function Card({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="card stack tight" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Rows({ empty, children }: { empty: string; children: ComponentChildren[] }) {
  return children.length === 0 ? <p class="empty">{empty}</p> : <ul class="rows">{children}</ul>;
}

export function Details({ items }: { items: { label: string; value: string }[] }) {
  return (
    <dl>
      {items.map(({ label, value }) => (
        <>
          <dt>{label}</dt>
          <dd class={/^(0x|\{)/.test(value) ? "mono" : undefined}>{value}</dd>
        </>
      ))}
    </dl>
  );
}
