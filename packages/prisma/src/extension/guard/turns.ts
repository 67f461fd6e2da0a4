interface Queue {
  /** Ends when the last call that needs the rows to itself has. */
  exclusive: Promise<unknown>;
  /** Ends when every call so far has. */
  all: Promise<unknown>;
}

/**
 * Orders the calls of one transaction. Its locks do not keep its own calls apart, and `Promise.all` would let one of them
 * change a row between another's read and write.
 */
export class Turns {
  readonly #queues = new WeakMap<object, Queue>();

  take<T>(transaction: object, isExclusive: boolean, work: () => Promise<T>): Promise<T> {
    const queue = this.#queues.get(transaction) ?? { exclusive: Promise.resolve(), all: Promise.resolve() };
    this.#queues.set(transaction, queue);
    const result = (isExclusive ? queue.all : queue.exclusive).then(work);
    queue.all = Promise.allSettled([queue.all, result]).then(() => undefined);
    if (isExclusive) queue.exclusive = queue.all;
    return result;
  }
}
