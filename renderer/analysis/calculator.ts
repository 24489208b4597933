import type { Jobs } from './worker.ts';

/** A worker that does one job at a time, in the order asked. */
export class Calculator {
  private readonly worker = new Worker('/worker.js', { type: 'module' });
  private readonly waiting: PromiseWithResolvers<never>[] = [];

  constructor() {
    this.worker.addEventListener('message', ({ data }) => {
      const { resolve, reject } = this.waiting.shift()!;
      if (data.fault) reject(new Error(data.fault));
      else resolve(data.result as never);
    });
  }

  run<Name extends keyof Jobs>(name: Name, ...inputs: Parameters<Jobs[Name]>): Promise<ReturnType<Jobs[Name]>> {
    this.waiting.push(Promise.withResolvers());
    this.worker.postMessage({ name, inputs });
    return this.waiting.at(-1)!.promise;
  }
}

/** Runs `work` one at a time; calls that arrive meanwhile become a single run afterwards. */
export function coalesced(work: () => Promise<void>): () => void {
  let [running, again] = [false, false];
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      while (again) {
        again = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}
