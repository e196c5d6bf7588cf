// One end of the thesis's UDP measurement: udp-peer server|client ADDRESS MEGABITS. The client prints the loss.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const [role, host, megabits] = process.argv.slice(2);
const [PORT, DATA_OCTETS, TRANSFER_MS, DRAIN_MS, LIMIT_MS] = [5001, 1400, 2000, 300, 60_000];
/** The server answers either with its count, and ends a while after the second. */
const [HELLO, GOODBYE] = ['hello', 'goodbye'];
setTimeout(() => process.exit(1), LIMIT_MS).unref();

const socket = createSocket({ type: 'udp6', recvBufferSize: 2 ** 22 });
if (role === 'server') {
  let received = 0;
  socket.bind(PORT, host).on('message', (data, from) => {
    if (data.length === DATA_OCTETS) return received++;
    socket.send(String(received), from.port, from.address);
    if (String(data) === GOODBYE) setTimeout(() => process.exit(0), DRAIN_MS);
  });
} else {
  await ask(HELLO);
  const [data, perMillisecond] = [Buffer.alloc(DATA_OCTETS), (Number(megabits) * 1000) / 8 / DATA_OCTETS];
  let sent = 0;
  for (const start = performance.now(); sent < TRANSFER_MS * perMillisecond; await sleep(1)) {
    const due = Math.min(performance.now() - start, TRANSFER_MS) * perMillisecond;
    for (; sent < due; sent++) socket.send(data, PORT, host);
  }
  await sleep(DRAIN_MS);
  console.log(JSON.stringify({ lossPercent: 100 * (1 - (await ask(GOODBYE)) / sent) }));
  socket.close();
}

async function ask(word) {
  const answer = once(socket, 'message');
  const asking = setInterval(() => socket.send(word, PORT, host), 100);
  const [count] = await answer;
  clearInterval(asking);
  return Number(String(count));
}
