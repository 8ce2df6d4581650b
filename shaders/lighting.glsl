// One white light. A place with w = 0 is infinitely far away.
uniform vec4 light, eye;
uniform vec3 ka, kd, ks;
uniform float shininess;

vec3 direction(vec3 v) { return v / max(length(v), 1e-30); }

vec3 lit(vec3 point, vec3 normal, vec3 tint) {
  vec3 N = direction(normal);
  vec3 L = direction(light.xyz - light.w * point);
  vec3 V = direction(eye.xyz - eye.w * point);
  vec3 sum = ka * tint;
  if (dot(N, L) > 0.0) {
    sum += kd * tint * dot(N, L);
    sum += ks * pow(max(dot(N, direction(L + V)), 0.0), shininess);
  }
  return min(sum, 1.0);
}
