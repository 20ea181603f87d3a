/** A WebGL 2 context that comes back after a loss. Without one, it throws the browser's reason. */
export function openContext(
  canvas: HTMLCanvasElement,
  options: WebGLContextAttributes,
): WebGL2RenderingContext {
  let detail = '';
  canvas.addEventListener('webglcontextcreationerror', (event) => {
    detail = (event as WebGLContextEvent).statusMessage;
  });
  const gl = canvas.getContext('webgl2', options);
  if (!gl) throw new Error(`WebGL 2 is not available${detail && ` (${detail})`}`);
  // The browser restores only a context whose loss was handled.
  canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
  // Firefox goes on painting nothing for a canvas that was lost before its first paint, until its size changes.
  canvas.addEventListener('webglcontextrestored', () => {
    canvas.width++;
    canvas.width--;
  });
  return gl;
}
