/** The mark of spam is a guess, so what it hides can always be shown. */
export function SpamToggle({ shown, onChange, reload }: { shown: boolean; onChange: (shown: boolean) => void; reload: () => void }) {
  const toggle = () => {
    onChange(!shown);
    reload();
  };
  return (
    <label class="toggle">
      <input type="checkbox" checked={shown} onChange={toggle} />
      Show likely spam
    </label>
  );
}
