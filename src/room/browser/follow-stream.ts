// Follows a stream of the host's, through restarts. A browser allows six connections to a host, so a
// tab that is hidden gives its own up.

export type Listeners<Events> = { [Name in keyof Events]: (data: Events[Name]) => void };

export interface StreamOptions<Events> {
  /** Called before each connection. It resolves with nothing when the host cannot be reached. */
  findAddress(): Promise<URL | undefined>;
  listeners: Listeners<Events>;
}

const RETRY_MS = 1000;

/** Returns a function that stops it. */
export function followStream<Events>({
  findAddress,
  listeners,
}: StreamOptions<Events>): () => void {
  let stream: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let connections = 0;

  const disconnect = (): void => {
    connections++;
    stream?.close();
    clearTimeout(retry);
  };
  // A browser would give up for good on the error that a proxy answers while the host is away.
  const connectLater = (): void => {
    disconnect();
    retry = setTimeout(connect, RETRY_MS);
  };
  const connect = async (): Promise<void> => {
    disconnect();
    if (document.hidden) return;
    const mine = connections;
    const address = await findAddress();
    if (mine !== connections) return;
    if (!address) return connectLater();
    stream = new EventSource(address);
    stream.addEventListener('error', connectLater);
    for (const [name, take] of Object.entries<(data: never) => void>(listeners))
      stream.addEventListener(name, ({ data }) => take(JSON.parse(data) as never));
  };

  document.addEventListener('visibilitychange', connect);
  void connect();
  return () => {
    document.removeEventListener('visibilitychange', connect);
    disconnect();
  };
}
