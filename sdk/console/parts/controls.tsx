import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Network } from "../../src/api/project.js";
import { ErrorNotice } from "../../wallet/parts/common.js";
import { Dialog } from "../../wallet/parts/dialog.js";
import { titleOf } from "../../wallet/parts/format.js";
import { useAction } from "../../wallet/parts/hooks.js";
import { sentenceCase } from "./words.js";

const TONES: Partial<Record<string, string>> = {
  active: "good",
  delivered: "good",
  enabled: "good",
  executed: "good",
  granted: "good",
  used: "good",
  held: "warning",
  pending: "warning",
  queued: "warning",
  sent: "warning",
  cancelled: "ended",
  expired: "ended",
  unverified: "warning",
  not_found: "ended",
  no_answer_yet: "ended",
  disabled: "danger",
  failed: "danger",
  failing: "danger",
  frozen: "danger",
  low: "danger",
  refused: "danger",
  rejected: "danger",
  revoked: "danger",
};

export const Badge = ({ state }: { state: string }) => <span class={`badge ${TONES[state] ?? ""}`}>{sentenceCase(state)}</span>;

/** A button for something that needs no second thought. */
export function ActionButton({ label, work }: { label: string; work: () => Promise<unknown> }) {
  const action = useAction();
  return (
    <>
      <button type="button" class="small" disabled={action.busy} onClick={() => action.run(work)}>
        {label}
      </button>
      <ErrorNotice error={action.error} />
    </>
  );
}

interface ConfirmProps {
  label: string;
  title: string;
  confirm: string;
  danger?: boolean;
  /** Gets the values of the fields among `children`. */
  work: (field: (name: string) => string) => Promise<unknown>;
  children: ComponentChildren;
}

/** A button that first says, in a dialog, what will happen. */
export function ConfirmButton(props: ConfirmProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class={props.danger ? "small danger" : "small"} onClick={() => setOpen(true)}>
        {props.label}
      </button>
      {open && <Confirmation {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function Confirmation({ title, confirm, danger, work, children, onClose }: ConfirmProps & { onClose: () => void }) {
  const action = useAction();
  return (
    <Dialog label={title} onClose={onClose}>
      <form class="stack" onSubmit={action.submit((field) => work(field).then(onClose))}>
        <h2>{title}</h2>
        {children}
        <ErrorNotice error={action.error} />
        <div class="pair">
          <button type="button" onClick={onClose}>
            Back
          </button>
          <button class={danger ? "danger" : "primary"} disabled={action.busy}>
            {confirm}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

export function Choice<T extends string>(props: { label: string; value: T; options: [value: T, text: string][]; onChange: (value: T) => void }) {
  return (
    <label>
      {props.label}
      <select value={props.value} onChange={(event) => props.onChange(event.currentTarget.value as T)}>
        {props.options.map(([value, text]) => (
          <option value={value}>{text}</option>
        ))}
      </select>
    </label>
  );
}

/** The chosen network, and the control that chooses it if there are several. */
export function useNetworkChoice(networks: Network[]) {
  const [name, setName] = useState(networks[0]?.name ?? "");
  const choice = networks.length > 1 && <Choice label="Network" value={name} options={networks.map((each) => [each.name, titleOf(each)])} onChange={setName} />;
  return [networks.find((each) => each.name === name), choice] as const;
}
