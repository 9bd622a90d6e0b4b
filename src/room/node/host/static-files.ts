import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { getMimeType } from 'hono/utils/mime';
import type { Files } from '../../../common/files';
import { PRACTICE_POLICY } from './guard';
import { notFound, type RequestContext } from './http';

interface StaticFile {
  bytes: Uint8Array;
  etag?: string;
  zipped?: Promise<Buffer>;
}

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

  async send(c: RequestContext, path: string): Promise<Response> {
    const file = this.files.get(path) ?? notFound();
    file.etag ??= `W/"${createHash('sha1').update(file.bytes).digest('base64url')}"`;
    const type = getMimeType(path) ?? 'text/plain; charset=utf-8';
    const headers = {
      // A browser keeps its copy, and asks each time whether that is still the right one.
      'cache-control': 'no-cache',
      etag: file.etag,
      vary: 'accept-encoding',
      'content-type': type,
      ...(basename(path) === 'practise.html' && { 'content-security-policy': PRACTICE_POLICY }),
    };
    if (c.req.header('if-none-match')?.includes(file.etag))
      return new Response(null, { status: 304, headers });

    const gains = file.bytes.length >= WORTH_ZIPPING_BYTES && !PACKED_ALREADY.test(type);
    if (!gains || !c.req.header('accept-encoding')?.includes('gzip'))
      return respond(file.bytes, headers);
    const zipped = await (file.zipped ??= promisify(gzip)(file.bytes));
    return respond(zipped, { ...headers, 'content-encoding': 'gzip' });
  }
}

/** The server would count the bytes by itself, but not for HEAD, where it sends none. */
function respond(bytes: Uint8Array, headers: Record<string, string>): Response {
  const length = String(bytes.length);
  return new Response(bytes as BodyInit, { headers: { ...headers, 'content-length': length } });
}
