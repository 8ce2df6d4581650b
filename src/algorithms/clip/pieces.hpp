// Splits a clipped polygon at its false bridges.
#pragma once

#include "algorithms/clip/convex_window.hpp"

namespace pixelstep::clip {

// A clipped polygon as it meets the window's outline. The places
// where it does are stations, in counter-clockwise order.
struct Outline {
  // From each station to the next: the polygon's edges that run
  // that way, and those that run back.
  struct Stretch {
    Segment span;
    int forward = 0;
    int backward = 0;
  };
  // A path from one station to another, without its last vertex.
  struct Link {
    size_t from;
    size_t to;
    Polygon path;
    bool inside;  // through the window, not along its outline
  };

  std::vector<Stretch> stretches;
  std::vector<Link> links;
};

// The outline with the links through the inside, and no others.
Outline outlineOf(const Polygon& clipped, const Window& window);

// Joins the links end to end. Where two pieces touch at a
// station, each keeps to itself.
std::vector<Polygon> loopsOf(const Outline& outline);

struct BridgeFound {
  Segment span;
};
struct PiecesJoined {};

// listing: begin
std::vector<Polygon> splitPieces(const Polygon& clipped,
                                 const Window& window,
                                 auto observe) {
  Outline outline = outlineOf(clipped, window);
  const size_t count = outline.stretches.size();
  for (size_t i = 0; i < count; ++i) {
    const auto [span, forward, backward] = outline.stretches[i];
    const size_t next = (i + 1) % count;
    if (forward > 0 && forward == backward) {  // a bridge
      observe(BridgeFound{span});
      continue;
    }
    // Edges that run opposite ways cancel. Keep the rest.
    for (int n = backward; n < forward; ++n) {
      outline.links.push_back({i, next, {span.from}, false});
    }
    for (int n = forward; n < backward; ++n) {
      outline.links.push_back({next, i, {span.to}, false});
    }
  }
  std::vector<Polygon> pieces = loopsOf(outline);
  observe(PiecesJoined{});
  return pieces;
}
// listing: end

}  // namespace pixelstep::clip
