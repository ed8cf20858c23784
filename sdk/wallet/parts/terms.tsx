import type { Line } from "../../src/api/scopes.js";

export function Lines({ lines }: { lines: Line[] }) {
  return (
    <ul class="points">
      {lines.map(({ text, address, risky }) => (
        <li>
          <span class={risky ? "risky" : undefined}>{text}</span>
          {address && <p class="quiet mono">{address}</p>}
        </li>
      ))}
    </ul>
  );
}
