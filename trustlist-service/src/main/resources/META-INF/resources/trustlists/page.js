/* global document, location, history, window, Option */
// Names and labels come from list owners, so they reach the page only as text nodes.

const COLUMNS = ["Name", "Address", "Allows", "State"];

const form = document.querySelector("form");
const status = document.getElementById("status");
const view = document.getElementById("registry");
const { key, network } = form.elements;
let latestRequest = 0;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

async function get(path) {
  const response = await fetch(`/trustlists/v1/networks${path}`, { headers: { "X-Access-Key": key.value.trim() } });
  const body = await response.json();
  if (!response.ok) throw new Error(body.msg ?? body.message);
  return body;
}

function time(instant) {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

function duration(seconds) {
  const units = Object.entries({ day: 86400, hour: 3600, minute: 60 });
  const [unit, size] = units.find(([, length]) => seconds > 0 && seconds % length === 0) ?? ["second", 1];
  return new Intl.NumberFormat("en", { style: "unit", unit, unitDisplay: "long" }).format(seconds / size);
}

function describeFilter({ filter, params }) {
  if (filter === "none") return "Any call";
  const named = typeof filter === "string";
  if (named && !params) return filter;
  const title = named ? filter : filter.contract ? "Filter on chain" : "Own rules";
  const detail = JSON.stringify(named ? params : { filter, params }, null, 2);
  return element("details", "", element("summary", "", title), element("pre", "", detail));
}

function describeChange(due) {
  return element("span", "pending", new Date(due) > new Date() ? `from ${time(due)}` : "ready to confirm");
}

function describeState(entry) {
  const state = [entry.active ? "Active" : element("span", "pending", `Pending until ${time(entry.validAfter)}`)];
  if (entry.update) {
    state.push(element("div", "", "Changes to ", describeFilter(entry.update), " ", describeChange(entry.update.due)));
  }
  return state;
}

function row(entry) {
  const cells = [[entry.label ?? ""], [element("code", "", entry.dapp)], [describeFilter(entry)], describeState(entry)];
  const columns = cells.map((content, index) => {
    const cell = element("td", "", ...content);
    cell.dataset.column = COLUMNS[index];
    return cell;
  });
  return element("tr", "", ...columns);
}

/** A table that loads one page now, and the others on request. Nothing when there are no entries. */
async function entryTable(title, path, query) {
  const body = element("tbody");
  const more = element("button", "", "Show more");
  async function load(after) {
    more.disabled = true;
    try {
      const page = await get(`${path}?${new URLSearchParams(after ? { ...query, after } : query)}`);
      body.append(...page.entries.map(row));
      more.hidden = !page.next;
      more.onclick = () => load(page.next).catch(report);
    } finally {
      more.disabled = false;
    }
  }
  await load();
  if (body.children.length === 0) return [];
  const head = element("tr", "", ...COLUMNS.map((name) => element("th", "", name)));
  const table = element("table", "", element("thead", "", head), body);
  return [element("h3", "", title), table, more];
}

async function listSection(base, list) {
  const facts = [
    `Owned by ${list.owner}`,
    list.onByDefault ? "on for every wallet until it opts out" : "off until a wallet opts in",
    list.entries === 1 ? "1 entry" : `${list.entries} entries`,
  ];
  const title = element("h2", "", `List ${list.id}: ${list.name}`);
  const section = element("section", "", title, element("p", "quiet", facts.join(" · ")));
  if (list.contract) {
    const { address, active, validAfter } = list.contract;
    const state = active ? "" : describeChange(validAfter);
    section.append(element("p", "", "Also asks the registry contract ", element("code", "", address), " ", state));
  }
  if (list.entries > 0) {
    const path = `${base}/lists/${list.id}/entries`;
    section.append(...(await entryTable("Pending changes", path, { pending: true })));
    section.append(...(await entryTable("Entries", path, {})));
  }
  return section;
}

function timelockLine(project, { seconds, update }) {
  const line = element("p", "", `${project}: additions and updates wait ${duration(seconds)}. Removals are immediate.`);
  if (update) line.append(` The wait changes to ${duration(update.seconds)}: `, describeChange(update.due));
  return line;
}

async function show(wanted) {
  const request = ++latestRequest;
  status.textContent = "Loading…";
  view.replaceChildren();
  const { project, networks } = await get("");
  const name = wanted?.toLowerCase();
  const chosen = name ? networks.find((each) => each.name === name || each.id === name) : networks[0];
  network.replaceChildren(...networks.map((each) => new Option(each.name, each.name, false, each === chosen)));
  network.parentElement.hidden = false;
  if (!chosen) throw new Error(`This server has no network named ${wanted}.`);

  const registry = await get(`/${chosen.id}`);
  const sections = await Promise.all(registry.lists.map((list) => listSection(`/${chosen.id}`, list)));
  if (request !== latestRequest) return;
  view.replaceChildren(timelockLine(project, registry.timelock), ...sections);
  status.textContent = "";
  history.replaceState(null, "", `#${new URLSearchParams({ key: key.value.trim(), network: chosen.name })}`);
}

function report(error) {
  status.textContent = error.message;
}

function followLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  if (!link.has("key")) return;
  key.value = link.get("key");
  show(link.get("network")).catch(report);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  show(network.value).catch(report);
});
network.addEventListener("change", () => form.requestSubmit());
window.addEventListener("hashchange", followLink);
followLink();
