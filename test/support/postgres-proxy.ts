// A way to a PostgreSQL server that counts round trips, and can be slow, silent or cut.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Decides what becomes of one message to the server. `cut` closes the client's side. */
export type Intercept = (
  data: Buffer,
  link: { server: Socket; cut: () => void },
) => 'taken' | undefined;

/** Makes a function that counts the statements in each piece of what one client sends. */
function statementCounter(): (data: Buffer) => number {
  // The first message of a connection has no byte for its type, so it is given one.
  let unread = Buffer.from(' ');
  return (data) => {
    let statements = 0;
    unread = Buffer.concat([unread, data]);
    while (unread.length >= 5 && unread.length > unread.readUInt32BE(1)) {
      const [type, end] = [unread.toString('latin1', 0, 1), 1 + unread.readUInt32BE(1)];
      if (type === 'E') statements++;
      if (type === 'Q') statements += unread.toString('utf8', 5, end).split(';').length;
      unread = unread.subarray(end);
    }
    return statements;
  };
}

export class PostgresProxy {
  url = '';
  /** How many times a client has sent something and then had to wait for the answer. */
  roundTrips = 0;
  /** How many SQL statements clients have sent, with each `begin` and `commit` counted. */
  statements = 0;
  /** Milliseconds added to each round trip. */
  latency = 0;
  intercept: Intercept | undefined;
  private readonly sockets = new Set<Socket>();
  private readonly listener = createServer({ noDelay: true });

  static async start(database: string): Promise<PostgresProxy> {
    const proxy = new PostgresProxy();
    const url = new URL(database);
    const address = { host: url.hostname, port: Number(url.port || 5432), noDelay: true };
    proxy.listener.on('connection', (client) => {
      proxy.join(client, connect(address));
    });
    await once(proxy.listener.listen(0, '127.0.0.1'), 'listening');
    url.host = `127.0.0.1:${(proxy.listener.address() as AddressInfo).port}`;
    // What is intercepted must be readable.
    url.searchParams.set('sslmode', 'disable');
    proxy.url = url.href;
    return proxy;
  }

  close(): void {
    this.listener.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private join(client: Socket, server: Socket): void {
    let isWaiting = false;
    let isCut = false;
    const countStatements = statementCounter();
    const cut = (): void => {
      isCut = true;
      client.destroy();
    };
    for (const socket of [client, server]) this.sockets.add(socket.on('error', () => undefined));
    server.on('close', () => client.destroy());
    client.on('close', () => isCut || setTimeout(() => server.end(), this.latency));
    server.on('data', (data) => {
      isWaiting = false;
      client.write(data);
    });
    client.on('data', (data) => {
      if (!isWaiting) this.roundTrips++;
      isWaiting = true;
      this.statements += countStatements(data);
      if (this.intercept?.(data, { server, cut })) return;
      if (this.latency > 0) setTimeout(() => server.write(data), this.latency);
      else server.write(data);
    });
  }
}
