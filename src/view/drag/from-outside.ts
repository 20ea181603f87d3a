// The browser's own drags, such as a file from the desktop or selected text, as drags onto `onDrop`.
import { Audio, File, HTML, Hyperlink, Image, PlainText, UnifiedData, Video } from './data.ts';
import { DragSession } from './session.ts';

let session: DragSession | undefined;

/** A file's address is a `blob:` URL, which an Image or a Video can show. */
function fileRecord(item: DataTransferItem): File {
  const file = item.getAsFile();
  const uri = file ? URL.createObjectURL(file) : '';
  const kind = item.type.split('/')[0];
  const Kind = { image: Image, video: Video, audio: Audio }[kind];
  const details = { name: file?.name ?? '' };
  return Object.assign(Kind ? new Kind() : new File(), { uri, details }, Kind && { [`${kind}Uri`]: uri });
}

/** Before the drop, a browser tells the types alone. */
function dataOf(transfer: DataTransfer): UnifiedData {
  const data = new UnifiedData();
  const [text, html, url] = ['plain', 'html', 'uri-list'].map((type) =>
    transfer.types.includes(`text/${type}`) ? transfer.getData(`text/${type}`) : undefined,
  );
  for (const item of transfer.items) if (item.kind === 'file') data.addRecord(fileRecord(item));
  if (url !== undefined) data.addRecord(Object.assign(new Hyperlink(), { url }));
  if (text !== undefined) data.addRecord(Object.assign(new PlainText(), { textContent: text }));
  if (html !== undefined)
    data.addRecord(Object.assign(new HTML(), { htmlContent: html, plainContent: text ?? '' }));
  return data;
}

function follow(event: globalThis.DragEvent): void {
  const at = { x: event.clientX, y: event.clientY };
  if (!event.dataTransfer) return;
  if (event.type === 'dragleave') return event.relatedTarget ? undefined : session?.end();
  const isDrop = event.type === 'drop';
  if (!session || isDrop) {
    session ??= new DragSession(at, () => (session = undefined));
    session.data = dataOf(event.dataTransfer);
  }
  if (!isDrop) session.move(at, event);
  if (session.isWelcome) event.preventDefault();
  if (isDrop) session.end(at);
}

export function attach(): void {
  for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) addEventListener(type, follow);
}
