#version 300 es
// The vertex shader. The text of lighting.glsl is added at its end.
precision highp float;

uniform mat4 model, modelViewProjection;
uniform mat3 normalMatrix;
uniform bool litHere;  // flat and Gouraud shading

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 tint;
layout(location = 3) in vec2 texCoord;
// The position again or, for flat shading, the triangle's centre.
layout(location = 4) in vec3 litAt;

out vec3 world, worldNormal, front, back;
out vec2 place;

vec3 lit(vec3 point, vec3 normal, vec3 tint);

void main() {
  gl_Position = modelViewProjection * vec4(position, 1.0);
  world = vec3(model * vec4(litAt, 1.0));
  worldNormal = normalMatrix * normal;
  worldNormal /= max(length(worldNormal), 1e-30);
  front = litHere ? lit(world, worldNormal, tint) : tint;
  back = litHere ? lit(world, -worldNormal, tint) : tint;
  place = texCoord;
}
