export const VERTEX = `#version 300 es
in vec3 aPosition;
in vec2 aUV;
in vec4 aColor;
uniform vec4 uProjection;
out vec3 vPosition;
out vec2 vUV;
out vec4 vColor;

void main() {
  vPosition = aPosition;
  vUV = aUV;
  // 0xAARRGGBB lies in memory as blue, green, red, alpha.
  vColor = vec4(aColor.bgr * aColor.a, aColor.a);
  gl_Position = vec4(aPosition.xy * uProjection.xy + uProjection.zw * aPosition.z, 0.0, aPosition.z);
}`;

export const FRAGMENT = `#version 300 es
precision highp float;
in vec3 vPosition;
in vec2 vUV;
in vec4 vColor;
uniform vec4 uClip;
uniform vec4 uLayerPlace;
uniform sampler2D uRaster;
uniform sampler2D uLayer;
out vec4 color;

// How much of the pixel around a point lies between two corners.
float coverage(vec2 point, vec2 from, vec2 to) {
  vec2 share = clamp(min(point + 0.5, to) - max(point - 0.5, from), 0.0, 1.0);
  return share.x * share.y;
}

void main() {
  vec2 point = vPosition.xy / vPosition.z;
  vec2 pixel = sqrt(dFdx(vUV) * dFdx(vUV) + dFdy(vUV) * dFdy(vUV));
  float covered = coverage(vUV / pixel, vec2(0.0), 1.0 / pixel) * coverage(point, uClip.xy, uClip.zw);
  vec4 layer = texture(uLayer, (point - uLayerPlace.xy) * uLayerPlace.zw);
  color = vColor * texture(uRaster, vUV) * layer * covered;
}`;
