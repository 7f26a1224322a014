// The globe's outline, a shading inside it and a glow outside. It is drawn on the map's canvas, so pictures have it.
import type { CustomLayerInterface } from 'maplibre-gl';
import { rgbOf } from '../../text/colours.ts';

const STEPS = 360;

// The map hides what lies behind a plane. That plane cuts the unit sphere along the horizon.
const VERTEX = `#version 300 es
uniform mat4 matrix;
uniform vec4 plane;
uniform vec2 size;
out float outPx;
out float reachPx;
vec2 pixel(vec3 point) {
  vec4 clip = matrix * vec4(point, 1);
  return clip.xy / clip.w * size / 2.;
}
void main() {
  vec4 cut = plane / length(plane.xyz);
  vec3 east = normalize(cross(vec3(0, 1, 0), cut.xyz));
  float angle = radians(float(gl_VertexID / 2) * 360. / ${STEPS}.);
  vec3 point = sqrt(1. - cut.w * cut.w) * (east * cos(angle) + cross(cut.xyz, east) * sin(angle)) - cut.w * cut.xyz;
  vec2 outwards = pixel(1.001 * point) - pixel(point);
  reachPx = min(60., 110. * length(outwards));
  outPx = gl_VertexID % 2 == 0 ? -reachPx : max(2., reachPx / 3.);
  vec4 clip = matrix * vec4(point, 1);
  gl_Position = vec4(clip.xy + normalize(outwards) * outPx * 2. / size * clip.w, 0, clip.w);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform vec3 colour;
in float outPx;
in float reachPx;
out vec4 result;
void main() {
  float haze = pow(max(0., 1. - max(-outPx, 3. * outPx) / reachPx), 3.) * (outPx < 0. ? .3 : .2);
  result = vec4(colour, 1) * max(haze, .9 * smoothstep(1.1, .1, abs(outPx)));
}`;

function compile(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return program;
}

export function globeEdge(colour: () => string): CustomLayerInterface {
  let program: WebGLProgram;
  return {
    id: 'globe-edge',
    type: 'custom',
    onAdd: (_, gl) => void (program = compile(gl)),
    onRemove: (_, gl) => gl.deleteProgram(program),
    render(gl, { defaultProjectionData: { mainMatrix, clippingPlane, projectionTransition } }) {
      if (projectionTransition < 1) return;
      const { clientWidth, clientHeight } = gl.canvas as HTMLCanvasElement;
      const uniform = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(program, name);
      gl.useProgram(program);
      gl.uniformMatrix4fv(uniform('matrix'), false, [...mainMatrix]);
      gl.uniform4fv(uniform('plane'), clippingPlane);
      gl.uniform2f(uniform('size'), clientWidth, clientHeight);
      gl.uniform3fv(
        uniform('colour'),
        rgbOf(colour()).map((channel) => channel / 255),
      );
      gl.disable(gl.DEPTH_TEST);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 2 * STEPS + 2);
    },
  };
}
