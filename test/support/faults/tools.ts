/** The ids of some cases of one suite. */
export const cases = (suite, ids) => ids.split(' ').map((id) => `${suite}/${id}`);

/** A fault that tampers with each router before anything is configured. */
export const onRouter = (install) => ({ install });

/** Puts `change` in the place of a method. It gets the original first, then the arguments. */
export function around(object, method, change) {
  const original = object[method].bind(object);
  object[method] = (...args) => change(original, ...args);
}

/** A fault in every SID: `change` gets its endpoint and configuration, and returns the handlers that differ. */
export const inSids = (change) => ({ wrapSid: (endpoint, sid) => ({ ...endpoint, ...change(endpoint, sid) }) });
