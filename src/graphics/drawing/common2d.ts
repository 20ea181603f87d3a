/** Each channel runs from 0 to 255. */
export interface Color {
  alpha: number;
  red: number;
  green: number;
  blue: number;
}

export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Point {
  x: number;
  y: number;
}
