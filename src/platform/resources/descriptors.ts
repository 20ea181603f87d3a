// File descriptors for raw files. A descriptor is a number that stands for the file's URL.

export interface RawFileDescriptor {
  fd: number;
  offset: number;
  length: number;
}

interface OpenFile {
  readonly url: string;
  readonly size: number;
}

/** Below it are the standard streams, and apps take 0 for a failure. */
const FIRST_FD = 3;
const files: OpenFile[] = [];

export const fileOf = (fd: number): OpenFile | undefined => files[fd - FIRST_FD];

/** A file always has the same descriptor, so there is nothing to close. */
export function describeFile(url: string, size: number): RawFileDescriptor {
  const known = files.findIndex((file) => file.url === url);
  const index = known < 0 ? files.push({ url, size }) - 1 : known;
  return { fd: index + FIRST_FD, offset: 0, length: size };
}
