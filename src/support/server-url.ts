/** Equal for the usual spellings of one management endpoint. Holds no credentials. */
export function serverIdentity(url: string): string {
  if (!URL.canParse(url)) return url;
  const { host, pathname } = new URL(url);
  return host === '' ? url : host.toLowerCase() + pathname.replace(/(\/management)?\/*$/, '');
}

export function sameServer(url: string, other: string | undefined): boolean {
  return other !== undefined && serverIdentity(url) === serverIdentity(other);
}
