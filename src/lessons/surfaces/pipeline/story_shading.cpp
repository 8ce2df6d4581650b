// The winning triangle's way from the window to the pixel's colour.
#include "lessons/surfaces/pipeline/story.hpp"

namespace pixelstep::lessons::pipeline {
namespace {

std::array<Value, 3> partsOf(dvec3 vector, int decimals = 3) {
  return {tidy(vector.x, decimals), tidy(vector.y, decimals), tidy(vector.z, decimals)};
}

// The lighting lesson has one channel, so it gets the material's strongest.
LessonLink lightingLink(const Lit& lit, const light::Material& material, dvec3 tint) {
  const dvec3 kd = material.diffuse * tint;
  const int channel = kd.r >= std::max(kd.g, kd.b) ? 0 : kd.g >= kd.b ? 1 : 2;
  if (lit.ambient.N == dvec3(0) || lit.ambient.V == dvec3(0) || lit.toLight == dvec3(0)) {
    return {"phong", "The lighting model"};
  }
  return {"phong",
          say("This lighting, in {}", std::array{"red", "green", "blue"}[channel]),
          {handOver("normal", lit.ambient.N),
           handOver("light", lit.toLight),
           handOver("view", lit.ambient.V),
           handOver("ka", lit.ambient.term[channel]),
           handOver("kd", kd[channel]),
           handOver("ks", material.specular[channel]),
           handOver("shininess", material.shininess),
           {"model", "blinn"}}};
}

}  // namespace

void Story::tellWeights() {
  const auto& covered = record_.seen<plain::PixelCovered>();
  const auto weights = partsOf(covered->weights);
  add(Look::fragments, covered.line,
      say("The rasterizer finds the pixel's centre, {}, inside all three edges, and makes a "
          "fragment. The edge functions over the area are its weights: {} of {}, {} of {} and {} "
          "of {}.",
          dvec2(history_.pixel) + 0.5, weights[0], cornerName(0), weights[1], cornerName(1),
          weights[2], cornerName(2)),
      {"Weights", weights}, {"edge-functions", "Edge functions"})
      .variables = {
      {"x", history_.pixel.x}, {"y", history_.pixel.y}, {"weights", tidy(covered->weights)}};
  pages.back().showsWeights = true;

  const auto& blended = record_.seen<plain::DepthInterpolated>();
  const auto depths = partsOf(blended->depths, 5);
  const Value depth = depthValue(blended->depth);
  add(Look::depth, blended.line,
      say("Depth has been through the divide, so it is linear on the screen and these weights "
          "blend it: {}·{} + {}·{} + {}·{} = {}.",
          weights[0], operand(depths[0]), weights[1], operand(depths[1]), weights[2],
          operand(depths[2]), depth),
      {"Depth", depths, depth}, {"visibility", "The depth buffer"})
      .variables = {{"weights", tidy(covered->weights)}, {"depth", depth}};

  if (const auto& corrected = record_.seen<plain::WeightsCorrected>()) {
    add(Look::fragments, corrected.line,
        say("Other values are linear on the surface, not on the screen. So each weight is divided "
            "by its corner's w, {}, and the three are scaled to add up to 1 again: {}.",
            tidy(1.0F / corrected->inverseW), tidy(corrected->weights)),
        {"Corrected weights", partsOf(corrected->weights)}, {"texture", "Perspective correction"})
        .variables = {{"inverseW", tidy(corrected->inverseW)},
                      {"weights", changed(tidy(covered->weights), tidy(corrected->weights))}};
    pages.back().showsWeights = true;
  }
}

void Story::tellValues(Shading shading) {
  const auto& blended = record_.seen<plain::ValuesInterpolated>();
  const bool front = history_.visits[*visit_].facing.front;
  const bool perPixel = shading == Shading::perPixel;
  const auto valueOf = [&](const ClipVertex& v) {
    return tidy(perPixel ? v.normal : (front ? v.front : v.back).primary);
  };
  const auto& cuts = record_.seen<plain::PlaneClipped>();
  Row row{perPixel ? "Normal" : "Colour", {}, valueOf(blended->values)};
  for (size_t i = 0; i < 3; ++i) {
    row.corners[i] = valueOf(cuts ? cuts->polygon.corners[pieceCorners()[i]]
                                  : record_.seen<plain::VertexColored>()[i].vertex);
  }
  const char* weights =
      shot_.off == Switch::correction ? "The screen's weights, uncorrected," : "These weights";
  add(Look::fragments, blended.line,
      perPixel ? say("{} blend all that the corners carry. The fragment gets the normal {}, and "
                     "lies at {} in the world.",
                     weights, row.pixel, tidy(blended->values.world))
               : say("{} blend all that the corners carry. The fragment gets the colour {}.",
                     weights, row.pixel),
      row, {"shading", "Flat, Gouraud and per-pixel shading"})
      .variables = {{perPixel ? "values.normal" : "values.front", row.pixel}};
}

void Story::tellDepthTest(const Visit& visit) {
  const Value depth = depthValue(visit.test.depth);
  const Value stored = depthValue(visit.test.stored);
  const bool tested = shot_.off != Switch::depth;
  Step& step = add(
      Look::depth, visit.line,
      say(tested ? "The fragment's depth, {}, is less than the stored {}. It is the nearest so "
                   "far, so it passes the depth test and its depth is stored."
                 : "The depth test is off, so the fragment's depth, {}, is never compared with the "
                   "stored {}. It wins by coming last.",
          depth, stored),
      {"Depth test", {}, tested ? say("{} < {}", depth, stored) : "off"},
      {"visibility", "The depth buffer"});
  step.variables = {{"depth", depth}, {"stored", stored}, {"passes", true}};
  if (tested) {
    step.question = {say("The fragment has depth {}, and the buffer holds {}. What becomes of it?",
                         depth, stored),
                     "drawn",
                     {"drawn", "hidden"}};
  }
}

void Story::tellLighting(const Visit& visit, Shading shading) {
  const DrawCall& call = shot_.calls[visit.object];
  const bool atCorners = shading == Shading::gouraud;
  // Before the rasterizer, a two-sided surface is lit for its front and then for its back.
  const bool twice = call.state.twoSided && shading != Shading::perPixel;
  const auto litAt = [&](size_t corner) -> const Lit& {
    return record_.lit(twice ? 2 * corner + (visit.facing.front ? 0 : 1) : corner);
  };
  const Lit& lit = litAt(0);
  const light::Material& material = call.state.material;
  const LessonLink link = lightingLink(lit, material, lit.ambient.term / material.ambient);
  const auto tell = [&](SourceLine line, std::string narration, const char* what,
                        dvec3 (*term)(const Lit&)) -> Step& {
    Row row{what};
    if (atCorners) {
      row.corners = {tidy(term(lit)), tidy(term(litAt(1))), tidy(term(litAt(2)))};
    } else {
      row.pixel = tidy(term(lit));
    }
    return add(shading == Shading::perPixel ? Look::color : Look::world, line, std::move(narration),
               row, link);
  };

  const char* where = shading == Shading::flat
                          ? "Flat shading lights the triangle once, at its centre."
                          : "The fragment shader now lights this one point.";
  tell(record_.seen<light::AmbientTerm>().line,
       say("{} The ambient term, k_{a} = {}, stands for light that comes from all sides.",
           atCorners ? "The vertex shader also lights each corner; we follow @blue{A}." : where,
           tidy(lit.ambient.term)),
       "Ambient", [](const Lit& each) { return each.ambient.term; })
      .variables = {{"N", tidy(lit.ambient.N)}, {"sum.ambient", tidy(lit.ambient.term)}};

  const Value lambert = tidy(lit.diffuse.cosine);
  const bool faces = lit.diffuse.cosine > 0;
  tell(faces ? record_.seen<light::DiffuseTerm>().line : record_.seen<light::LightBehind>().line,
       say("The unit normal is N = {} and the light lies along L = {}, so N·L = {}. {}",
           tidy(lit.ambient.N), tidy(lit.toLight), lambert,
           faces ? say("The diffuse term is k_{d} times that: {}.", tidy(lit.diffuse.term))
                 : "The light is behind the surface, and adds nothing."),
       "Diffuse", [](const Lit& each) { return each.diffuse.term; })
      .variables = {{"N", tidy(lit.ambient.N)}, {"L", tidy(lit.toLight)}, {"lambert", lambert}};

  if (faces && material.specular != dvec3(0)) {
    const Value cosine = tidy(lit.highlight.cosine);
    tell(record_.seen<light::SpecularTerm>().line,
         say("Halfway between the light and the eye lies H = {}, and N·H = {}. To the power {} "
             "that leaves {}, so the highlight adds {}.",
             tidy(lit.highlight.vector), cosine, material.shininess, tidy(lit.specular.falloff),
             tidy(lit.specular.term)),
         "Specular", [](const Lit& each) { return each.specular.term; })
        .variables = {{"cosine", cosine}, {"falloff", tidy(lit.specular.falloff)}};
  }

  tell(record_.seen<light::LightSummed>().line,
       say("The terms add up to {}.{}", tidy(lit.total),
           std::max({lit.total.r, lit.total.g, lit.total.b}) > 1
               ? " A screen has nothing brighter than 1, so the excess is cut off."
               : " That is the light which leaves this point for the eye."),
       "Lit colour", [](const Lit& each) { return each.total; })
      .variables = {{"sum", tidy(lit.total)}};
}

void Story::tellColor() {
  if (const auto& textured = record_.seen<plain::FragmentTextured>()) {
    add(Look::color, textured.line,
        say("At the blended texture coordinates, {}, the texture holds {}. That multiplies the "
            "colour {}.",
            tidy(textured->at), tidy(textured->texel),
            tidy(record_.seen<plain::FragmentColored>()->colors.primary)),
        {"Texel", {}, tidy(textured->texel)}, {"texture", "Textures"})
        .variables = {{"at", tidy(textured->at)}, {"texel", tidy(textured->texel)}};
  }
  const auto& written = record_.seen<plain::PixelWritten>();
  add(Look::color, written.line,
      say("The frame buffer keeps a byte for each of red, green and blue. Times 255 and rounded, "
          "the colour {} is written as {}.",
          tidy(written->color), bytesOf(written->bytes)),
      {"Written", {}, bytesOf(written->bytes)}, {"raster-display", "The frame buffer"})
      .variables = {{"color", tidy(written->color)}, {"bytes", bytesOf(written->bytes)}};
}

}  // namespace pixelstep::lessons::pipeline
