// A device's own icons are not free to copy. Material Design Icons (Apache 2.0) stand in for the common ones.

/** By the name that is left without `ohos_ic_public_`. Others are tried as they are: `arrow_left` is arrow-left. */
const RENAMED: Record<string, string | undefined> = {
  add: 'plus',
  albums: 'image-multiple',
  app_icon: 'application',
  back: 'arrow-left',
  cancel: 'close',
  checkmark: 'check',
  copy: 'content-copy',
  cut: 'content-cut',
  edit: 'pencil',
  envelope: 'email',
  favor: 'heart',
  gearshape: 'cog',
  house: 'home',
  location: 'map-marker',
  magnifyingglass: 'magnify',
  mic: 'microphone',
  more: 'dots-vertical',
  ok: 'check',
  paste: 'content-paste',
  person: 'account',
  picture: 'image',
  remove: 'minus',
  save: 'content-save',
  scan: 'line-scan',
  search: 'magnify',
  settings: 'cog',
  share: 'share-variant',
  sound: 'volume-high',
  trash: 'delete',
  voice: 'microphone',
  xmark: 'close',
};

/** The Material Design Icons that may stand for a system icon, such as `sys.symbol.trash`, best first. */
export function iconsFor(name: string): string[] {
  const [, word = '', filled] =
    /^(?:sys\.\w+\.)?(?:ohos_)?(?:ic_)?(?:public_)?(\w*?)(_fill(?:ed)?)?$/.exec(name) ?? [];
  const icon = (Object.hasOwn(RENAMED, word) && RENAMED[word]) || word.replaceAll('_', '-');
  return filled ? [icon] : [`${icon}-outline`, icon];
}
