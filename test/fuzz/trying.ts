/** Runs the task on the input, and throws what that throws together with the input. */
export function trying(input, task) {
  try {
    task(input);
  } catch (error) {
    fail(input, error);
  }
}

export function fail(input, cause) {
  throw new Error(`${cause.stack.slice(0, 1000)}\ninput: ${input.toString('hex').slice(0, 2000)}`, { cause });
}
