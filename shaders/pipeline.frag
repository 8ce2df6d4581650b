#version 300 es
// The fragment shader. The text of lighting.glsl is added at its end.
precision highp float;

uniform bool perPixel, twoSided, textured;
uniform vec3 paint;  // white, unless lighting is off
uniform sampler2D image;

in vec3 world, worldNormal, front, back;
in vec2 place;
out vec4 color;

vec3 lit(vec3 point, vec3 normal, vec3 tint);

void main() {
  bool reversed = twoSided && !gl_FrontFacing;
  vec3 shade = paint * (reversed ? back : front);
  if (perPixel) {
    shade = lit(world, reversed ? -worldNormal : worldNormal, shade);
  }
  // Our images' rows run from the top.
  vec3 texel = texture(image, vec2(place.s, 1.0 - place.t)).rgb;
  color = vec4(textured ? shade * texel : shade, 1.0);
}
