// The stack that the pages run against, and the build that supplies their Java classes.
import { existsSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";

export const stackPort = new URL(process.env.KEYSTEAD_URL ?? "http://127.0.0.1:8080").port;
export const build = resolve(process.env.KEYSTEAD_BUILD ?? ".");
export const dataFolder = resolve(process.env.KEYSTEAD_DATA ?? `${build}/.keystead`);

/** The pages' JVMs live for seconds, so a quick start matters more than fast code. */
export const JAVA = [
  process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin/java` : "java",
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-Dfile.encoding=UTF-8",
];

const devstackJars = () => readFileSync(`${build}/devstack/target/classpath.txt`, "utf8").trim().split(":");

export const devstackClassPath = () => [`${build}/devstack/target/classes`, ...devstackJars()].join(":");

/** The Java client and its own dependencies, which is all that a reader's project has. */
export const clientClassPath = () =>
  [
    `${build}/libs/client/target/classes`,
    ...devstackJars().filter((jar) => /^(jackson-(core|databind|annotations|datatype-jsr310)|bcprov|jspecify)-/.test(basename(jar))),
  ].join(":");

/** The local stack's merging of settings, and the services' reading of them. */
export const settingsClassPath = () =>
  `${build}/devstack/target/classes:${build}/trustlist-service/target/quarkus-app/lib/main/*`;

export const onTestStack = (code: string) => code.replace(/\b(127\.0\.0\.1|localhost):8080\b/g, `$1:${stackPort}`);

/** Names a program that the code needs and that is not installed, if there is one. */
export async function missingProgram(code: string): Promise<string | undefined> {
  if (/starknet-local|starknet\.rpcUrl/.test(code)) {
    const info = (await (await fetch(`http://127.0.0.1:${stackPort}/dev/info`)).json()) as { starknet?: unknown };
    if (info.starknet === null) return "starknet-devnet";
  }
  const isInstalled = (name: string) => (process.env.PATH ?? "").split(":").some((folder) => existsSync(`${folder}/${name}`));
  return ["curl", "jq", "openssl"].find((name) => code.includes(`${name} `) && !isInstalled(name));
}
