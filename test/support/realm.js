/** The globals of a new realm, whose arrays fail `instanceof` here, as those of Jest and of frames do. */
export function otherRealm() {
  if (!globalThis.document) return globalThis.process.getBuiltinModule('node:vm').runInNewContext('globalThis');
  return document.body.appendChild(document.createElement('iframe')).contentWindow;
}
