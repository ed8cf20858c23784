import { palette } from "./palette.js";

interface Branding {
  name: string;
  /** A data: URI. */
  logo?: string;
  color?: string;
}

let shownLogo: string | undefined;

export const brandLogo = () => shownLogo;

/** Gives the whole document a project's look. Call it before the project's first screen is rendered. */
export function applyBranding({ name, logo, color }: Branding) {
  shownLogo = logo;
  if (!document.title.endsWith(` · ${name}`)) document.title += ` · ${name}`;
  if (logo !== undefined) document.querySelector("link[rel=icon]")?.setAttribute("href", logo);
  if (color === undefined) return;
  for (const scheme of ["light", "dark"] as const) {
    for (const [variable, value] of Object.entries(palette(color, scheme))) document.documentElement.style.setProperty(`--${scheme}-${variable}`, value);
  }
}
