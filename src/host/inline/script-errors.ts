import { FrameScriptErrorEvent } from '../events.js';
import type { LoadFacts } from '../loading/context.js';

const LONGEST_MESSAGE = 10_000;

const position = (value: unknown): number => (Number.isInteger(value) ? (value as number) : 0);

/** Fires `scripterror`. Our tags follow `before` on its last line, and the author's columns do not count their `length`. */
export function reportScriptErrors(load: LoadFacts, before: string, length: number): void {
  const ourLine = before.split('\n').length;
  load.on('child', (report) => {
    if (report.type !== 'error' || typeof report.message !== 'string') return;
    const [line, column] = [position(report.line), position(report.column)];
    const shift = report.inHtml && line === ourLine && column > length ? length : 0;
    const message = report.message.slice(0, LONGEST_MESSAGE);
    load.host.dispatchEvent(new FrameScriptErrorEvent(message, line, column - shift));
  });
}
