// A device's own icons are not free to copy. Material Design Icons (Apache 2.0) stand in for the common ones.
import { createRequire } from 'node:module';
import { ownFile } from './files.ts';

const PLACEHOLDER = 'SquareRoundedOutline';

/** By the name that is left without `ohos_ic_public_`. Others are tried as they are: `arrow_left` is ArrowLeft. */
const RENAMED: Record<string, string | undefined> = {
  add: 'Plus',
  albums: 'ImageMultiple',
  app_icon: 'Application',
  back: 'ArrowLeft',
  cancel: 'Close',
  checkmark: 'Check',
  copy: 'ContentCopy',
  cut: 'ContentCut',
  edit: 'Pencil',
  envelope: 'Email',
  favor: 'Heart',
  gearshape: 'Cog',
  house: 'Home',
  location: 'MapMarker',
  magnifyingglass: 'Magnify',
  mic: 'Microphone',
  more: 'DotsVertical',
  ok: 'Check',
  paste: 'ContentPaste',
  person: 'Account',
  picture: 'Image',
  remove: 'Minus',
  save: 'ContentSave',
  scan: 'LineScan',
  search: 'Magnify',
  settings: 'Cog',
  share: 'ShareVariant',
  sound: 'VolumeHigh',
  trash: 'Delete',
  voice: 'Microphone',
  xmark: 'Close',
};

export const isSystemMedia = (name: string): boolean => /^sys\.(media|symbol)\.\w+$/.test(name);

/** A module that registers one icon, so that a page carries only those it names. */
export function systemMediaModule(name: string): string {
  const icons = createRequire(import.meta.url)('@mdi/js') as Record<string, string | undefined>;
  const [, word, filled] = /^sys\.\w+\.(?:ohos_)?(?:ic_)?(?:public_)?(\w*?)(_fill(?:ed)?)?$/.exec(name) ?? [];
  const icon = Object.hasOwn(RENAMED, word)
    ? RENAMED[word]
    : word.replace(/(?:^|_)(\w)/g, (_, first: string) => first.toUpperCase());
  const path =
    (filled ? undefined : icons[`mdi${icon}Outline`]) ?? icons[`mdi${icon}`] ?? icons[`mdi${PLACEHOLDER}`];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 24 24"><path fill="#182431" d="${path}"/></svg>`;
  const resources = { [name]: { base: `data:image/svg+xml,${encodeURIComponent(svg)}` } };
  return `import { addResources } from ${JSON.stringify(ownFile('src/platform/resources/table'))};\naddResources(${JSON.stringify(resources)});`;
}
