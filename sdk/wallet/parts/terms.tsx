export interface Line {
  text: string;
  address?: string;
  risky: boolean;
}

/** A session's methods and limits, as sentences that the server wrote. */
export interface Summary {
  methods: Line[];
  limits: Line[];
}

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
