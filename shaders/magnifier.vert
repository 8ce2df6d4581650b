#version 300 es
// A rectangle from four vertices, with no vertex buffer.

uniform vec4 corners;  // left, top, right, bottom, in clip coordinates
out vec2 place;        // from (0, 0) at the top left to (1, 1)

void main() {
  place = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(mix(corners.xy, corners.zw, place), 0.0, 1.0);
}
