/** The address if a link may lead there: the web, mail or a relative path. Never `javascript:` and its like. */
export function safeHref(address: string): string | undefined {
  // Browsers skip control characters and spaces while they read a scheme.
  const scheme = /^([^/?#]*):/.exec(address.replace(/[\p{Cc}\s]/gu, ''))?.[1];
  return scheme === undefined || /^(https?|ftp|mailto)$/i.test(scheme) ? address : undefined;
}

/** Whether an address names a file or a page by its path alone. */
export const isRelative = (address: string): boolean => !/^(?:[^/?#]*:|\/\/|[?#]|$)/.test(address);

/** A path as an address. Half of a surrogate pair is dropped. */
export const encodedPath = (path: string): string => path.replace(/\p{Cs}/gu, '').replace(/[^/]+/g, encodeURIComponent);

/** An address as a path. One with a stray `%` stays as it is. */
export function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
