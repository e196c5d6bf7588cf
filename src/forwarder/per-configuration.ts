import type { Router } from './router.js';

/** A value that follows from the router's configuration, and is made again after a change in place. */
export function perConfiguration<Value>(router: Router, make: () => Value): () => Value {
  let [config, value] = [router.config, make()];
  return () => {
    if (config !== router.config) [config, value] = [router.config, make()];
    return value;
  };
}
