// What an AVPlayer can be given to play, as the player takes it.
import { badValue, playerError, PlayerError } from '../../builtin/video/messages.ts';
import type { Source } from '../../builtin/video/player.ts';
import { parsePicture } from '../../values/picture.ts';
import { fileOf } from '../resources/descriptors.ts';

export interface AVFileDescriptor {
  fd: number;
  offset?: number;
  length?: number;
}

export interface AVDataSrcDescriptor {
  /** -1 if it is not known. */
  fileSize: number;
  /** Fills `buffer` from `pos`, and gives the count of bytes: -1 at the end, and -2 on a failure. */
  callback: (buffer: ArrayBuffer, length: number, pos?: number) => number;
}

const CHUNK = 1 << 20;
const END_OF_DATA = -1;

export function descriptorSource(descriptor: AVFileDescriptor | undefined): Source {
  const { fd = -1, offset = 0, length = -1 } = descriptor ?? {};
  const file = fileOf(fd);
  if (!file)
    throw playerError(PlayerError.Parameter, badValue('file descriptor', fd, 'what getRawFd() gave'));
  if (offset <= 0 && (length <= 0 || length >= file.size)) return file.url;
  return async () =>
    (await (await fetch(file.url)).blob()).slice(offset, length > 0 ? offset + length : undefined);
}

export function urlSource(url: string | undefined): Source {
  const [, fd, query] = /^fd:\/\/(\d+)(\?.*)?$/.exec(url ?? '') ?? [];
  if (fd) {
    const part = new URLSearchParams(query);
    return descriptorSource({
      fd: Number(fd),
      offset: Number(part.get('offset')),
      length: Number(part.get('size')),
    });
  }
  const located = parsePicture(url);
  if (!located) throw playerError(PlayerError.Parameter, badValue('address', `'${url}'`, 'a URL'));
  return located;
}

/** A browser cannot pull data as it plays, so all is read when the player prepares. */
export function dataSource(descriptor: AVDataSrcDescriptor | undefined): Source {
  if (typeof descriptor?.callback !== 'function')
    throw playerError(
      PlayerError.Parameter,
      badValue('data source', descriptor, 'a fileSize and a callback'),
    );
  const size = descriptor.fileSize < 0 ? Infinity : descriptor.fileSize;
  return async () => {
    const parts: ArrayBuffer[] = [];
    for (let position = 0; position < size;) {
      const buffer = new ArrayBuffer(Math.min(CHUNK, size - position));
      const count = descriptor.callback(buffer, buffer.byteLength, position);
      if (count === END_OF_DATA || count === 0) break;
      if (!(count > 0)) throw new Error('The data source failed.');
      parts.push(buffer.slice(0, count));
      position += count;
    }
    return new Blob(parts);
  };
}
