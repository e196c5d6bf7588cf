import { openSync, readSync, writeSync } from 'node:fs';
import { messageOf } from '../errors.js';
import { AGENT_PORT } from '../lab/guest/init-script.js';
import { libc } from '../os/libc.js';
import { AgentRoot } from './agent-root.js';
import { Channel } from './channel.js';
import { ROOT, type Handle, type Reply, type Request } from './protocol.js';

type Methods = Record<string, (...args: unknown[]) => unknown>;

const READ_OCTETS = 1 << 16;

/** Serves the runner's calls from inside the guest, until the host ends the machine. */
export function serve(): void {
  const port = openSync(AGENT_PORT, 'r+');
  const interruption = new AbortController();
  process.on('SIGINT', () => interruption.abort());

  const objects: object[] = [];
  const expose = (object: object, data: Handle['data'] = {}): Handle => ({
    object: objects.push(object) - 1,
    methods: methodsOf(object),
    data,
  });
  objects[ROOT] = new AgentRoot(expose);

  const write = (bytes: Buffer) => {
    for (let done = 0; done < bytes.length;) done += writeSync(port, bytes, done);
  };
  const channel = new Channel<Request, Reply>(write, async (request) => {
    if ('topology' in request) return channel.shareTopology(request.topology);
    const { id, object, method, args } = request;
    try {
      const value = await (objects[object] as Methods)[method]?.(...(channel.unpack(args) as unknown[]));
      if (id !== undefined) channel.send({ id, value: channel.pack(value) });
    } catch (thrown) {
      const error = { ...(thrown as object), name: (thrown as Error).name, message: messageOf(thrown) };
      if (id !== undefined) channel.send({ id, error: channel.pack(error) });
    }
  });
  channel.share(interruption.signal);

  // Node would read a character device on another thread, and each switch is dear under emulation.
  const chunk = Buffer.allocUnsafe(READ_OCTETS);
  const onReadable = () => channel.receive(Buffer.from(chunk.subarray(0, readSync(port, chunk))));
  // The watcher ends when nothing refers to it.
  objects.push(libc().koffi.node.poll(port, { readable: true }, onReadable));
}

function methodsOf(object: object | null, instance = object): string[] {
  if (object === null || object === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter(
    (name) => name !== 'constructor' && typeof (instance as Methods)[name] === 'function',
  );
  return [...own, ...methodsOf(Object.getPrototypeOf(object) as object | null, instance)];
}
