// What a drag carries: the classes of `@ohos.data.unifiedDataChannel`.

const PLAIN_TEXT = 'general.plain-text';

/** One item, in one form or in several. */
export class UnifiedRecord {
  readonly #entries = new Map<string, unknown>();

  constructor(type?: string, value?: unknown) {
    if (type !== undefined) this.#entries.set(type, value);
  }

  getType(): string {
    return this.getTypes()[0] ?? '';
  }

  getValue(): unknown {
    return this.getEntry(this.getType());
  }

  getTypes(): string[] {
    return [...this.#entries.keys()];
  }

  addEntry(type: string, value: unknown): void {
    this.#entries.set(type, value);
  }

  /** A record of a class of its own, such as PlainText, has its fields as its first entry. */
  getEntry(type: string): unknown {
    const own = type === this.getType() ? { uniformDataType: type, ...this } : undefined;
    return this.#entries.get(type) ?? own;
  }

  getEntries(): Record<string, unknown> {
    return Object.fromEntries(this.getTypes().map((type) => [type, this.getEntry(type)]));
  }
}

export class Text extends UnifiedRecord {
  details: Record<string, string> = {};

  constructor(type = 'general.text') {
    super(type);
  }
}

export class PlainText extends Text {
  textContent = '';
  abstract = '';

  constructor() {
    super(PLAIN_TEXT);
  }
}

export class Hyperlink extends Text {
  url = '';
  description = '';

  constructor() {
    super('general.hyperlink');
  }
}

export class HTML extends Text {
  htmlContent = '';
  plainContent = '';

  constructor() {
    super('general.html');
  }
}

export class File extends UnifiedRecord {
  details: Record<string, string> = {};
  uri = '';

  constructor(type = 'general.file') {
    super(type);
  }
}

export class Image extends File {
  imageUri = '';

  constructor() {
    super('general.image');
  }
}

export class Video extends File {
  videoUri = '';

  constructor() {
    super('general.video');
  }
}

export class Audio extends File {
  audioUri = '';

  constructor() {
    super('general.audio');
  }
}

export class UnifiedData {
  readonly #records: UnifiedRecord[] = [];

  constructor(record?: UnifiedRecord) {
    if (record) this.addRecord(record);
  }

  addRecord(record: UnifiedRecord): void {
    this.#records.push(record);
  }

  getRecords(): UnifiedRecord[] {
    return [...this.#records];
  }

  getTypes(): string[] {
    return [...new Set(this.#records.flatMap((record) => record.getTypes()))];
  }

  hasType(type: string): boolean {
    return this.getTypes().includes(type);
  }
}

/** The size of the data in bytes, by type. */
export class Summary {
  summary: Record<string, number> = {};
  totalSize = 0;
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return new TextEncoder().encode(value).length;
  if (value instanceof ArrayBuffer) return value.byteLength;
  const fields = typeof value === 'object' && value ? Object.entries(value) : [];
  return fields.reduce((sum, [name, field]) => sum + (name === 'uniformDataType' ? 0 : sizeOf(field)), 0);
}

export function summaryOf(data: UnifiedData | undefined): Summary {
  const result = new Summary();
  for (const record of data?.getRecords() ?? []) {
    for (const [type, value] of Object.entries(record.getEntries())) {
      result.summary[type] = (result.summary[type] ?? 0) + sizeOf(value);
      result.totalSize += sizeOf(value);
    }
  }
  return result;
}
