// What a run prints goes to the runner at once, so it is there even if the run never ends.
import { limits } from '../../limits';
import type { Send } from '../messages';

/** Taken now, before a test can replace them. */
const toBytes = TextEncoder.prototype.encode.bind(new TextEncoder());
const toText = TextDecoder.prototype.decode.bind(new TextDecoder('utf-8', { ignoreBOM: true }));

/** The output of one run, up to its limit. */
export class Output {
  private room: number = limits.outputBytes;

  constructor(private readonly send: Send) {}

  get isFull(): boolean {
    return this.room < 0;
  }

  write(chunk: string | Uint8Array): void {
    if (this.isFull) return;
    const bytes = typeof chunk === 'string' ? toBytes(chunk) : chunk;
    const text = toText(bytes.subarray(0, this.room));
    this.room -= bytes.length;
    this.send({ type: 'output', text, cut: this.isFull });
  }
}
