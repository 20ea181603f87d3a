export {
  CustomSpan,
  ImageAttachment,
  LeadingMarginSpan,
  UserDataSpan,
  type LeadingMarginSpanDrawInfo,
  type CustomSpanDrawInfo,
  type CustomSpanMeasureInfo,
  type CustomSpanMetrics,
  type ImageAttachmentInterface,
  type ImageAttachmentLayoutStyle,
  type ResourceImageAttachmentOptions,
} from './attachments.ts';
export { StyledStringKey, type StyledStringValue } from './keys.ts';
export { MutableStyledString, StyledString, type SpanStyle, type StyleOptions } from './styled-string.ts';
export {
  BackgroundColorStyle,
  BaselineOffsetStyle,
  DecorationStyle,
  LetterSpacingStyle,
  LineHeightStyle,
  LineSpacingStyle,
  ParagraphStyle,
  SuperscriptStyle,
  TextShadowStyle,
  TextStyle,
  UrlStyle,
  type DecorationStyleInterface,
  type LeadingMarginPlaceholder,
  type ParagraphStyleInterface,
  type TextBackgroundStyle,
  type TextStyleInterface,
} from './styles.ts';
