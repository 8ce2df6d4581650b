// The vertex shader: from the model to clip space, and lighting.
#pragma once

#include "pipeline/pass.hpp"

namespace pixelstep::pipeline::plain {

struct VertexFetched {
  uint32_t index;
  vec4 point;
};

struct VertexInWorld {
  vec4 world;
};

struct VertexInEye {
  vec4 eye;
};

struct VertexInClip {
  vec4 clip;
};

struct VertexColored {
  ClipVertex vertex;
};

struct FaceLit {
  vec3 center, normal;
  Colors front;
};

// Between 0 and 1, even if it was not a number.
inline vec3 saturate(dvec3 color) {
  const auto level = [](double x) {
    return x > 0 ? std::min(x, 1.0) : 0.0;
  };
  return {level(color.r), level(color.g), level(color.b)};
}

// A vertex's normal, colour or texture coordinates, if it has
// any.
template <class T>
T attribute(const Mesh& mesh, const std::vector<T>& values,
            uint32_t index, T otherwise) {
  return values.size() >= mesh.positions.size() ? values[index]
                                                : otherwise;
}

// listing: begin
Colors lit(const Pass& pass, dvec3 point, dvec3 normal,
           dvec3 tint, auto observe) {
  light::Material material = pass.state->material;
  material.ambient *= tint;
  material.diffuse *= tint;
  const dvec3 N = light::direction(normal);
  const dvec3 V =
      light::direction(light::toward(pass.eye, point));
  const light::Reflected sum = light::shade(
      point, N, V, material, pass.state->lighting, observe);
  if (pass.keepsSpecularApart()) {
    return {saturate(sum.ambient + sum.diffuse),
            saturate(sum.specular)};
  }
  return {saturate(sum.total())};
}

void lightBothSides(const Pass& pass, ClipVertex& v,
                    auto observe) {
  const vec3 tint = v.front.primary;
  v.front = lit(pass, v.world, v.normal, tint, observe);
  v.back = v.front;
  if (pass.state->twoSided) {
    v.back = lit(pass, v.world, -v.normal, tint, observe);
  }
}

ClipVertex shadeVertex(const Pass& pass, const Mesh& mesh,
                       uint32_t i, auto observe) {
  const vec4 point(mesh.positions[i], 1);
  observe(VertexFetched{i, point});
  const vec4 world = pass.model * point;
  observe(VertexInWorld{world});
  const vec4 eye = pass.view * world;
  observe(VertexInEye{eye});
  // projection * eye, in one product as on a GPU.
  const vec4 clip = pass.modelViewProjection * point;
  observe(VertexInClip{clip});

  ClipVertex v{.position = clip, .world = world / world.w};
  v.normal =
      light::direction(pass.normalMatrix *
                       attribute(mesh, mesh.normals, i, vec3(0)));
  v.texCoord = {attribute(mesh, mesh.texCoords, i, vec2(0)), 1};
  dvec3 tint = attribute(mesh, mesh.colors, i, vec3(1));
  if (pass.shading == Shading::unlit) {
    tint *= pass.state->material.diffuse;
  }
  v.front = v.back = {saturate(tint)};
  if (pass.shading == Shading::gouraud) {
    lightBothSides(pass, v, observe);
  }
  observe(VertexColored{v});
  return v;
}

// Flat shading: one colour, from the triangle's own normal.
void lightFace(const Pass& pass, std::array<ClipVertex, 3>& v,
               auto observe) {
  const auto& [a, b, c] = v;
  ClipVertex face;
  face.world = (a.world + b.world + c.world) / 3.0F;
  face.normal = cross(b.world - a.world, c.world - a.world);
  face.normal *= pass.isFront(true) ? 1 : -1;
  face.front.primary =
      (a.front.primary + b.front.primary + c.front.primary) /
      3.0F;
  lightBothSides(pass, face, observe);
  observe(FaceLit{face.world, face.normal, face.front});
  for (ClipVertex& corner : v) {
    corner.front = face.front;
    corner.back = face.back;
  }
}
// listing: end

}  // namespace pixelstep::pipeline::plain
