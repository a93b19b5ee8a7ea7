import { isIP } from "node:net";
import { MillraceError } from "@millrace/core";

/** A Redis server. */
export interface Address {
  /** For messages: the URL without the user and the password. */
  readonly name: string;
  readonly host: string;
  readonly port: number;
  readonly db: number;
  readonly username: string;
  readonly password: string;
  readonly tls?: { readonly servername?: string };
}

const USUAL_PORT = 6379;

function parse(text: string): Address | undefined {
  const { protocol, host, hostname, port, username, password, pathname, search, hash } = new URL(text);
  // A password with "/", "?" or "#" in it would be taken for a host and what follows one.
  const isPlain = /^(?:\/\d*)?$/.test(pathname + search + hash);
  if (!["redis:", "rediss:"].includes(protocol) || hostname === "" || !isPlain) return undefined;
  const bare = hostname.replace(/^\[(.*)\]$/, "$1");
  return {
    name: `${protocol}//${host}${pathname.replace(/\/$/, "")}`,
    host: bare,
    port: port === "" ? USUAL_PORT : Number(port),
    db: Number(pathname.slice(1)),
    username: decodeURIComponent(username),
    password: decodeURIComponent(password),
    ...(protocol === "rediss:" && { tls: isIP(bare) ? {} : { servername: bare } }),
  };
}

/** No error quotes the URL, which may hold a password. */
export function addressOf(url: string): Address {
  try {
    const address = parse(url);
    if (address !== undefined) return address;
  } catch {
    // Node's own error has the URL in it.
  }
  const form = "redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE], or rediss:// for TLS";
  const message = `the queue must be a URL of the form ${form}; percent-encode any / ? # or % in the password`;
  throw new MillraceError("INVALID_OPTION", message, { field: "queue" });
}
