// A real nginx on loopback, with a folder and a config of its own.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { eventually } from './commands';
import { newFolder, start } from './room';

export async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** `server` is the inside of nginx's server block. It resolves once `port` answers. */
export async function startProxy(port: number, server: string): Promise<void> {
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin'];
  const nginx = folders.map((folder) => join(folder, 'nginx')).find((file) => existsSync(file));
  if (!nginx) throw new Error('These tests need nginx, which was not found. Install it.');
  const dir = newFolder();
  const drafts = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(dir, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http { access_log off; ${drafts.join(' ')} server { ${server} } }`,
  );
  start(dir, nginx, '-p', dir, '-c', 'nginx.conf', '-e', 'error.log');
  await eventually(async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect').finally(() => socket.destroy());
  });
}

/** A key and a certificate for 127.0.0.1, which only those who are given it trust. */
export function newCertificate(): { key: string; certificate: string } {
  const dir = newFolder();
  const [key, certificate] = [join(dir, 'key.pem'), join(dir, 'certificate.pem')];
  const how =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...how.split(' '), '-keyout', key, '-out', certificate], {
    stdio: 'pipe',
  });
  return { key, certificate };
}
