#version 300 es
// Shows an image at any size. Its pixels are flat squares, blended only over the one screen pixel
// that holds a border, so that all of them look equally wide.
precision highp float;

uniform sampler2D image;
in vec2 place;
out vec4 color;

vec4 premultiplied(ivec2 texel) {
  vec4 value = texelFetch(image, clamp(texel, ivec2(0), textureSize(image, 0) - 1), 0);
  return vec4(value.rgb * value.a, value.a);
}

void main() {
  vec2 texel = place * vec2(textureSize(image, 0));
  vec2 border = floor(texel + 0.5);
  vec2 share = clamp((texel - border) / min(fwidth(texel), 1.0) + 0.5, 0.0, 1.0);
  ivec2 after = ivec2(border);
  color = mix(mix(premultiplied(after - ivec2(1, 1)), premultiplied(after - ivec2(0, 1)), share.x),
              mix(premultiplied(after - ivec2(1, 0)), premultiplied(after), share.x), share.y);
}
