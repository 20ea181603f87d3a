// The bytes may come from anywhere, so each style goes through its constructor, as an app's would.
import { createSurface, PixelMap } from '../../graphics/pixel-map.ts';
import { ImageAttachment, UserDataSpan } from './attachments.ts';
import { isObjectKey, StyledStringKey as Key, type StyledStringValue } from './keys.ts';
import { FORMAT, VERSION, type Marshalled } from './marshal.ts';
import { StyledText } from './runs.ts';
import * as styles from './styles.ts';
import { isSafePicture } from './urls.ts';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the constructors check it
type Stored = any;

const MAKERS: Partial<Record<Key, (value: Stored) => StyledStringValue>> = {
  [Key.FONT]: (value) => new styles.TextStyle(value),
  [Key.DECORATION]: ({ types, options, ...value }) =>
    Array.isArray(types)
      ? new styles.SeveralLines(types, value, options)
      : new styles.DecorationStyle(value, options),
  [Key.BASELINE_OFFSET]: (value) => new styles.BaselineOffsetStyle(value.baselineOffset),
  [Key.LETTER_SPACING]: (value) => new styles.LetterSpacingStyle(value.letterSpacing),
  [Key.TEXT_SHADOW]: (value) => new styles.TextShadowStyle(value.textShadow),
  [Key.LINE_HEIGHT]: (value) => new styles.LineHeightStyle(value.lineHeight, value.lineHeightMultiple),
  [Key.BACKGROUND_COLOR]: (value) => new styles.BackgroundColorStyle(value.textBackgroundStyle),
  [Key.URL]: (value) => new styles.UrlStyle(value.url),
  [Key.LINE_SPACING]: (value) => new styles.LineSpacingStyle(value.lineSpacing, value.options),
  [Key.PARAGRAPH_STYLE]: (value) => new styles.ParagraphStyle(value),
  [Key.IMAGE]: (value) => {
    if (typeof value.resourceValue === 'string' && !isSafePicture(value.resourceValue))
      throw new Error("a picture's address is not allowed");
    return new ImageAttachment(value);
  },
};

async function decodePixels(url: unknown): Promise<PixelMap> {
  if (typeof url !== 'string' || !url.startsWith('data:image/png;')) throw new Error('a picture is damaged');
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const surface = createSurface(image.naturalWidth, image.naturalHeight);
  surface.drawImage(image, 0, 0);
  return new PixelMap(surface);
}

/** It throws the reason why it cannot. */
export async function unmarshal(
  buffer: ArrayBuffer,
  unmarshalData?: (bytes: ArrayBuffer) => UserDataSpan,
): Promise<StyledText> {
  const pictures: Promise<unknown>[] = [];
  const whole: Marshalled = JSON.parse(new TextDecoder().decode(buffer), function (name, value: Stored) {
    if (value?.$pixels)
      pictures.push(decodePixels(value.$pixels).then((pixelMap) => (this[name] = pixelMap)));
    return value;
  });
  await Promise.all(pictures);
  if (whole?.format !== FORMAT || typeof whole.text !== 'string') throw new Error('it has another format');
  if (whole.version !== VERSION) throw new Error(`it has version ${whole.version} of the format`);
  const styled = new StyledText(whole.text);
  for (const [key, start, end, stored] of whole.runs) {
    if (key === Key.USER_DATA && !unmarshalData) continue;
    const value =
      key === Key.USER_DATA
        ? unmarshalData?.(Uint8Array.from(stored as number[]).buffer)
        : MAKERS[key]?.(stored);
    const fits = [start, end].every(Number.isInteger) && start >= 0 && end <= whole.text.length;
    const isRight = key === Key.USER_DATA ? value instanceof UserDataSpan : Number.isInteger(key) && value;
    if (!isRight || !fits || (isObjectKey(key) && end !== start + 1))
      throw new Error(`the style at ${start} is invalid`);
    styled.setStyle(key, start, end, value);
  }
  return styled;
}
