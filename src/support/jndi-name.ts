/** `java:/jdbc/orders` and `jdbc/orders` name the same thing. */
export function bareJndiName(name: string): string {
  return name.replace(/^java:\/?/, '');
}
