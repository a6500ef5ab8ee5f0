interface Subscription<T> {
  readonly listener: (value: T) => unknown;
  readonly skipWhileBusy?: boolean;
  busy?: boolean;
}

/**
 * Delivers to listeners in order, even when one of them causes more events, and
 * lets none of them break the timer or each other.
 */
export class EventQueue {
  #queue: (() => void)[] = [];
  #delivering = false;
  #closed = false;
  readonly #onError: (error: unknown) => void;

  constructor(onError: (error: unknown) => void = console.error) {
    this.#onError = onError;
  }

  report = (error: unknown): void => {
    try {
      this.#onError(error);
    } catch (second) {
      console.error(second);
    }
  };

  post(delivery: () => void): void {
    this.#queue.push(delivery);
  }

  deliver(): void {
    if (this.#delivering) return;
    this.#delivering = true;
    for (let i = 0; i < this.#queue.length && !this.#closed; i++) {
      try {
        this.#queue[i]();
      } catch (error) {
        this.report(error);
      }
    }
    this.#queue = [];
    this.#delivering = false;
  }

  close(): void {
    this.#closed = true;
  }
}

/** The listeners to one kind of event. */
export class Listeners<T> {
  readonly #entries = new Set<Subscription<T>>();
  readonly #queue: EventQueue;

  constructor(queue: EventQueue) {
    this.#queue = queue;
  }

  add(listener: (value: T) => unknown, skipWhileBusy?: boolean): () => void {
    const entry = { listener, skipWhileBusy };
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  }

  /**
   * Queues an event. The event object is created only if there is a listener.
   */
  post(make: () => T): void {
    if (this.#entries.size === 0) return;
    const value = make();
    for (const entry of this.#entries) {
      this.#queue.post(() => this.#call(entry, value));
    }
  }

  #call(entry: Subscription<T>, value: T): void {
    if (entry.busy || !this.#entries.has(entry)) return;
    const result = entry.listener(value) as PromiseLike<unknown> | undefined;
    if (typeof result?.then !== "function") return;
    entry.busy = entry.skipWhileBusy;
    Promise.resolve(result).catch(this.#queue.report).finally(() =>
      entry.busy = false
    );
  }
}
