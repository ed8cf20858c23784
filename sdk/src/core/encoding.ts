export const utf8 = (text: string) => new TextEncoder().encode(text);

export const toHex = (bytes: ArrayBuffer | Uint8Array) => `0x${Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0")).join("")}`;

export const isHexBytes = (text: string) => /^0x[\da-f]*$/i.test(text) && text.length % 2 === 0;

export const fromHex = (text: string) => Uint8Array.from(text.replace(/^0x/i, "").match(/../g) ?? [], (pair) => parseInt(pair, 16));

export const base64Url = (bytes: Uint8Array) => btoa(String.fromCharCode(...bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

export const fromBase64Url = (text: string) => Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
