import { downloadCsv } from "../parts/csv.js";

const HEIGHT = 100;
/** A day with anything at all must not look like one with nothing. */
const LEAST_HEIGHT = 1.5;

interface Props {
  name: string;
  /** Oldest first. */
  days: { day: string; value: bigint }[];
  shown: (value: bigint) => string;
  exported: (value: bigint) => string;
}

const dayName = (day: string) => new Date(day).toLocaleDateString(undefined, { day: "numeric", month: "short", timeZone: "UTC" });

/** A bar for each UTC day. The same figures are in a table below it. */
export function Chart({ name, days, shown, exported }: Props) {
  const [first] = days;
  if (!first) return null;
  const peak = days.reduce((highest, each) => (each.value > highest.value ? each : highest));
  const total = days.reduce((sum, { value }) => sum + value, 0n);
  const summary = total === 0n ? "None in this period." : `The most was ${shown(peak.value)}, on ${dayName(peak.day)}.`;
  const save = () => downloadCsv(name.toLowerCase().replaceAll(" ", "-"), [["day", name], ...days.map(({ day, value }) => [day, exported(value)])]);
  return (
    <>
      <p class="change">{shown(total)}</p>
      <p class="quiet">{summary}</p>
      <svg class="chart" role="img" aria-label={`${name} by day: ${shown(total)} in all. ${summary}`} viewBox={`0 0 ${days.length} ${HEIGHT}`} preserveAspectRatio="none">
        {days.map(({ day, value }, index) => {
          const height = value === 0n ? 0 : Math.max(LEAST_HEIGHT, (HEIGHT * Number(value)) / Number(peak.value));
          return (
            <rect x={index + 0.1} y={HEIGHT - height} width={0.8} height={height}>
              <title>{`${dayName(day)}: ${shown(value)}`}</title>
            </rect>
          );
        })}
      </svg>
      <p class="bar quiet" aria-hidden="true">
        <span>{dayName(first.day)}</span>
        <span>Today</span>
      </p>
      <details class="folded">
        <summary>{name} as a table</summary>
        <div class="stack tight">
          <button type="button" class="small start" onClick={save}>
            Export CSV
          </button>
          <table>
            <thead>
              <tr>
                <th scope="col">Day (UTC)</th>
                <th scope="col">{name}</th>
              </tr>
            </thead>
            <tbody>
              {[...days].reverse().map(({ day, value }) => (
                <tr>
                  <th scope="row">{day}</th>
                  <td>{shown(value)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </details>
    </>
  );
}
