import type { ConnectionLost } from '../errors.js';

export interface TransportListener {
  message(text: string): void;
  lost(error: ConnectionLost): void;
}

/** Carries messages to and from an app-server. An open one does not keep the process alive; a deadline does. */
export interface Transport {
  send(text: string): void;
  close(): Promise<void>;
}
