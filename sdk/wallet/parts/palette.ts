type Rgb = readonly number[];

/** The `--page` and `--card` of style.css, and the colour that text moves towards until it can be read on them. */
const SCHEMES = {
  light: { page: "#f5f6f8", card: "#ffffff", ink: "#000000" },
  dark: { page: "#0f1115", card: "#191c22", ink: "#ffffff" },
};

/** What WCAG 2.2 asks of text at level AA. */
const READABLE = 4.5;
const TINT = 0.1;

const rgb = (color: string): Rgb => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));

function mix(base: string, added: string, share: number) {
  const channels = rgb(base).map((channel, index) => Math.round(channel * (1 - share) + (rgb(added)[index] ?? 0) * share));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

function luminance(color: string) {
  const [red = 0, green = 0, blue = 0] = rgb(color).map((channel) => (channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(one: string, other: string) {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** One of black and white is readable on any colour. */
const textOn = (color: string) => (contrast(color, "#ffffff") >= READABLE ? "#ffffff" : "#000000");

/** The variables of style.css for a colour `#rrggbb`. Buttons are filled with the colour itself, and text gets the nearest readable shade. */
export function palette(color: string, scheme: keyof typeof SCHEMES) {
  const { page, card, ink } = SCHEMES[scheme];
  const tint = mix(card, color, TINT);
  const shades = Array.from({ length: 50 }, (_, step) => mix(color, ink, step / 50));
  const brand = shades.find((shade) => [page, card, tint].every((ground) => contrast(shade, ground) >= READABLE)) ?? ink;
  return { brand, tint, fill: color, "on-fill": textOn(color) };
}
