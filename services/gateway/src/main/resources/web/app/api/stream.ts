import { address, studyPath } from './client';
import type { Status } from './messages';

/** The gateway sends a status about every 5 s, so a longer silence means that the connection is dead. */
const SILENCE_MS = 16_000;
const RETRY_MS = 1500;

/**
 * Follows a study's event stream until the returned function is called. A status says which results are current, so
 * nothing that was missed during a break needs replaying.
 */
export function follow(study: string, onStatus: (status: Status) => void, onLost: () => void): () => void {
  let source: EventSource | undefined;
  let timer: number | undefined;
  const after = (delay: number, step: () => void) => {
    clearTimeout(timer);
    timer = window.setTimeout(step, delay);
  };
  const lose = () => {
    source?.close();
    after(RETRY_MS, connect);
    onLost();
  };
  function connect() {
    source = new EventSource(address(studyPath(study, '/events')));
    source.addEventListener('status', (event: MessageEvent<string>) => {
      after(SILENCE_MS, lose);
      onStatus(JSON.parse(event.data) as Status);
    });
    source.addEventListener('error', lose);
    after(SILENCE_MS, lose);
  }
  connect();
  return () => {
    clearTimeout(timer);
    source?.close();
  };
}
