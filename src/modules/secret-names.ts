const SECRET_NAME =
  /pass(word|wd|phrase)|(pass|pwd|rootpw|key|hash)$|pwdhistory|secret(?!ary)|credential|token|keytab|pkcs12/i;

/** Whether the values of an attribute or a property must stay out of logs and reports. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
}
