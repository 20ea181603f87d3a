// An app's own addresses, such as `/issues/7?tab=2`, and the URLs that stand for them in the browser.

export interface AddressOptions {
  /** `history` puts the address in the URL's path, and `hash` after its `#`. The default is `history`. */
  readonly mode?: 'history' | 'hash';
  /** In history mode, the path that the app is served under. The default is that of the page's `<base>`, or `/`. */
  readonly base?: string;
}

export function splitAddress(address: string): [path: string, query: string, fragment: string] {
  const [, path, query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(address) ?? [];
  return [path, query, fragment];
}

export const pathOf = (address: string): string => splitAddress(address)[0];

export function joinAddress(path: string, query: string, fragment = ''): string {
  return path + (query && `?${query}`) + (fragment && `#${fragment}`);
}

/** Undefined for text with a broken escape. */
export function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

export class Addresses {
  constructor(private readonly options: AddressOptions) {}

  /** It begins and ends with a slash. */
  private get base(): string {
    const { base } = this.options;
    if (base !== undefined) return new URL(base, location.origin).pathname.replace(/\/*$/, '/');
    return document.querySelector('base[href]') ? new URL('.', document.baseURI).pathname : '/';
  }

  toUrl(address: string): string {
    if (this.options.mode === 'hash') return `${location.pathname}${location.search}#${address}`;
    // Two slashes at the start would name another host.
    return this.base + address.replace(/^[/\\]+/, '');
  }

  /** Undefined for a URL that is not the app's. */
  fromUrl(url: string): string | undefined {
    if (!URL.canParse(url, location.href)) return undefined;
    const { protocol, host, pathname, search, hash } = new URL(url, location.href);
    if (protocol !== location.protocol || host !== location.host) return undefined;
    if (this.options.mode === 'hash') {
      if (pathname !== location.pathname || search !== location.search) return undefined;
      return hash.startsWith('#/') ? hash.slice(1) : `/${hash}`;
    }
    const { base } = this;
    if (!`${pathname}/`.startsWith(base)) return undefined;
    return `/${pathname.slice(base.length).replace(/^index\.html$/, '')}${search}${hash}`;
  }
}
