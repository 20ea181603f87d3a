import { ImageAttachment, isCustomSpan, SpanGestures, UserDataSpan, type CustomSpan } from './attachments.ts';
import {
  BackgroundColorStyle,
  BaselineOffsetStyle,
  DecorationStyle,
  LetterSpacingStyle,
  LineHeightStyle,
  LineSpacingStyle,
  ParagraphStyle,
  TextShadowStyle,
  TextStyle,
  UrlStyle,
} from './styles.ts';

export enum StyledStringKey {
  FONT = 0,
  DECORATION = 1,
  BASELINE_OFFSET = 2,
  LETTER_SPACING = 3,
  TEXT_SHADOW = 4,
  LINE_HEIGHT = 5,
  BACKGROUND_COLOR = 6,
  URL = 7,
  LINE_SPACING = 8,
  GESTURE = 100,
  PARAGRAPH_STYLE = 200,
  IMAGE = 300,
  CUSTOM_SPAN = 400,
  USER_DATA = 500,
}

export type StyledStringValue =
  | TextStyle
  | DecorationStyle
  | BaselineOffsetStyle
  | LetterSpacingStyle
  | TextShadowStyle
  | LineHeightStyle
  | LineSpacingStyle
  | BackgroundColorStyle
  | UrlStyle
  | SpanGestures
  | ParagraphStyle
  | ImageAttachment
  | CustomSpan
  | UserDataSpan;

export function keyOf(value: unknown): StyledStringKey | undefined {
  if (value instanceof TextStyle) return StyledStringKey.FONT;
  if (value instanceof DecorationStyle) return StyledStringKey.DECORATION;
  if (value instanceof BaselineOffsetStyle) return StyledStringKey.BASELINE_OFFSET;
  if (value instanceof LetterSpacingStyle) return StyledStringKey.LETTER_SPACING;
  if (value instanceof TextShadowStyle) return StyledStringKey.TEXT_SHADOW;
  if (value instanceof LineHeightStyle) return StyledStringKey.LINE_HEIGHT;
  if (value instanceof BackgroundColorStyle) return StyledStringKey.BACKGROUND_COLOR;
  if (value instanceof UrlStyle) return StyledStringKey.URL;
  if (value instanceof LineSpacingStyle) return StyledStringKey.LINE_SPACING;
  if (value instanceof SpanGestures) return StyledStringKey.GESTURE;
  if (value instanceof ParagraphStyle) return StyledStringKey.PARAGRAPH_STYLE;
  if (value instanceof ImageAttachment) return StyledStringKey.IMAGE;
  if (isCustomSpan(value)) return StyledStringKey.CUSTOM_SPAN;
  return value instanceof UserDataSpan ? StyledStringKey.USER_DATA : undefined;
}

/** Whether the value is its character, where other values only dress theirs. */
export function isObjectKey(key: StyledStringKey | undefined): boolean {
  return key === StyledStringKey.IMAGE || key === StyledStringKey.CUSTOM_SPAN;
}
