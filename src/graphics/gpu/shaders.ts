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

export const BLUR_VERTEX = `#version 300 es
in vec2 aCorner;
uniform vec2 uPart;
out vec2 vUV;

void main() {
  vUV = aCorner * uPart;
  gl_Position = vec4(vUV * 2.0 - 1.0, 0.0, 1.0);
}`;

export const BLUR_FRAGMENT = `#version 300 es
precision highp float;
in vec2 vUV;
uniform vec2 uPixel;
uniform float uSigma;
uniform sampler2D uSource;
out vec4 color;

void main() {
  // A wide blur samples sparsely, so that its cost has a limit.
  float stride = max(1.0, uSigma / 8.0);
  float taps = ceil(3.0 * uSigma / stride);
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (float tap = -taps; tap <= taps; tap++) {
    float away = tap * stride;
    float weight = exp(-0.5 * away * away / (uSigma * uSigma));
    sum += weight * textureLod(uSource, vUV + away * uPixel, 0.0);
    total += weight;
  }
  color = sum / total;
}`;
