const PROPERTY = /([^,=:*?\n]+)=("(?:[^"\\*?\n]|\\[\\"*?n])*"|[^,=:"*?\n]*)(,(?!$)|$)/y;

/** The domain and the sorted key properties of a JMX name. Undefined for a malformed name or a pattern. */
export function parseObjectName(name: string): { domain: string; properties: string } | undefined {
  const colon = name.indexOf(':');
  const domain = name.slice(0, colon);
  if (colon < 1 || /[*?\n]/.test(domain)) return undefined;
  const values = new Map<string, string>();
  PROPERTY.lastIndex = colon + 1;
  do {
    const [, key, value] = PROPERTY.exec(name) ?? [];
    if (key === undefined || value === undefined || values.has(key)) return undefined;
    values.set(key, value);
  } while (PROPERTY.lastIndex < name.length);
  return {
    domain,
    properties: [...values.keys()]
      .sort()
      .map((key) => `${key}=${values.get(key)}`)
      .join(','),
  };
}

export function canonicalName(name: string): string {
  const parsed = parseObjectName(name);
  return parsed ? `${parsed.domain}:${parsed.properties}` : name;
}
