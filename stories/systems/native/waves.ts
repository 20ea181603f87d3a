// Stands in for libwaves.so, with WebGL 2 where C has EGL.
import { getSurface } from 'ararat/native';

const VERTEX = `#version 300 es
out vec2 at;
void main() {
  at = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(at * 2.0 - 1.0, 0, 1);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform float phase;
in vec2 at;
out vec4 color;
void main() {
  vec3 paint = mix(vec3(1.0, 0.72, 0.5), vec3(0.3, 0.4, 0.9), at.y * at.y);
  for (float ridge = 1.0; ridge < 6.0; ridge++) {
    float x = at.x * 6.0 + phase * ridge * 0.3 + ridge * 7.0;
    float top = 0.72 - ridge * 0.12 + 0.06 * sin(x) + 0.025 * sin(x * 2.3 + ridge);
    paint = mix(paint, mix(vec3(0.7, 0.45, 0.7), vec3(0.04, 0.08, 0.25), ridge / 5.0), 1.0 - smoothstep(top - 0.005, top, at.y));
  }
  color = vec4(paint, 1);
}`;

function link(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    const shader = gl.createShader(type) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}

export default {
  draw(surfaceId: string, phase: number): void {
    const gl = getSurface(surfaceId).getWebGLContext();
    if (!gl) return;
    const program = (gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null) ?? link(gl);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.uniform1f(gl.getUniformLocation(program, 'phase'), phase);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  },
};
