// Draws a five-pointed star on a surface, with shaders of its own.
import type { Surface } from 'ararat/native';

const VERTEX = `#version 300 es
uniform vec2 fit;
void main() {
  // A fan: the middle, then tips and notches in turn.
  float angle = float(gl_VertexID - 1) * radians(36.0);
  float radius = gl_VertexID == 0 ? 0.0 : gl_VertexID % 2 == 1 ? 0.8 : 0.306;
  gl_Position = vec4(radius * vec2(sin(angle), cos(angle)) * fit, 0.0, 1.0);
}`;

const FRAGMENT = `#version 300 es
precision mediump float;
uniform vec3 tint;
out vec4 color;
void main() {
  color = vec4(tint, 1.0);
}`;

const FAN_VERTICES = 12;
const TINTS = [
  [0.49, 0.56, 0.98],
  [0.57, 0.84, 0.8],
];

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
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(`${gl.getProgramInfoLog(program)}`);
  return program;
}

export class Star {
  readonly status = { hasDraw: false, hasChangeColor: false };
  private program: WebGLProgram | null = null;
  private tint = 0;

  constructor(private readonly surface: Surface) {}

  show(): void {
    this.status.hasDraw = true;
    this.render();
  }

  changeColor(): void {
    this.tint = (this.tint + 1) % TINTS.length;
    this.status.hasChangeColor = true;
    this.show();
  }

  render(): void {
    const gl = this.surface.getWebGLContext();
    if (!gl || gl.isContextLost()) return;
    const { width, height } = this.surface;
    gl.viewport(0, 0, width, height);
    gl.clearColor(0.95, 0.96, 0.98, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    if (!this.status.hasDraw) return;
    // A context that was lost comes back without its programs.
    if (!this.program || !gl.isProgram(this.program)) this.program = link(gl);
    const side = Math.min(width, height);
    gl.useProgram(this.program);
    gl.uniform2f(gl.getUniformLocation(this.program, 'fit'), side / width, side / height);
    gl.uniform3fv(gl.getUniformLocation(this.program, 'tint'), TINTS[this.tint]);
    gl.drawArrays(gl.TRIANGLE_FAN, 0, FAN_VERTICES);
  }
}
