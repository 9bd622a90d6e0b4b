import { createHash } from 'node:crypto';
import { basename, extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Files } from '../../../common/files';
import { PRACTICE_POLICY } from './guard';
import { type Exchange, HTML_TYPE, notFound } from './http';

interface StaticFile {
  bytes: Uint8Array;
  etag?: string;
  zipped?: Promise<Buffer>;
}

const TYPES: Record<string, string> = {
  '.html': HTML_TYPE,
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
};
const PACKED_ALREADY = /^image\/(?!svg)/;
const WORTH_ZIPPING_BYTES = 1024;

/** Files that anyone may fetch. Each is compressed once, and all who ask share that one copy. */
export class StaticFiles {
  private readonly files = new Map<string, StaticFile>();

  /** A file that is there stays, since pages that are open may count on it. */
  add(files: Files): this {
    for (const [path, bytes] of files) if (!this.has(path)) this.files.set(path, { bytes });
    return this;
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  async send({ request: { headers }, response }: Exchange, path: string): Promise<void> {
    const file = this.files.get(path);
    if (!file) throw notFound();
    file.etag ??= `W/"${createHash('sha1').update(file.bytes).digest('base64url')}"`;
    const type = TYPES[extname(path).toLowerCase()] ?? 'text/plain; charset=utf-8';
    // A browser keeps its copy, and asks each time whether that is still the right one.
    response.setHeader('cache-control', 'no-cache').setHeader('etag', file.etag);
    response.setHeader('vary', 'accept-encoding').setHeader('content-type', type);
    if (basename(path) === 'practise.html')
      response.setHeader('content-security-policy', PRACTICE_POLICY);
    if (headers['if-none-match']?.includes(file.etag)) return void response.writeHead(304).end();

    const gains = file.bytes.length >= WORTH_ZIPPING_BYTES && !PACKED_ALREADY.test(type);
    if (!gains || !headers['accept-encoding']?.includes('gzip'))
      return void response.end(file.bytes);
    const zipped = await (file.zipped ??= promisify(gzip)(file.bytes));
    response.setHeader('content-encoding', 'gzip').end(zipped);
  }
}
