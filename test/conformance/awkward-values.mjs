/** Values that servers tend to mangle, each with the part of a rule that it goes into. */
export const AWKWARD_VALUES = {
  'punctuation-in-password': ['password', `{xor}a b:c=d,e;f\\g"h'i<j>&k%2F#$$l+é`],
  // A server that expands these knows one of the first two, and fails on the third or leaves it.
  'expression-in-password': ['password', '${java.version}${env.HOME}$${unknown}'],
  'punctuation-in-version': ['version', 'Release "2" <é> & 100%, a/b\\c:d=e; #1 ${java.version}'],
  'punctuation-in-application-name': ['appName', " R&D (eu) 100%+it's"],
  'punctuation-in-resource-names': ['resourceName', "-a_b$c+d&e(f)'g"],
  'expression-in-resource-names': ['resourceName', '${java.version}'],
};
