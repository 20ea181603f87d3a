// @ohos.graphics.text, as far as a LayoutManager needs it.
export * from '../../text/geometry/enums.ts';
