#include "algorithms/clip/pieces.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace pixelstep::clip {
namespace {

// Where a vertex lies on the window's outline.
struct Contact {
  size_t side;
  double along;
  size_t vertex;
};

dvec2 directionOf(const Boundary& side) {
  return {side.inward.y, -side.inward.x};
}

// A corner belongs to the side that starts there.
std::vector<Contact> contactsOf(const Polygon& polygon,
                                const Window& sides) {
  std::vector<Contact> contacts;
  for (size_t vertex = 0; vertex < polygon.size(); ++vertex) {
    const dvec2 p = polygon[vertex];
    std::optional<Contact> contact;
    for (size_t k = 0; k < sides.size(); ++k) {
      if (sides[k].depthOf(p) <= 0 &&
          (!contact || k == contact->side + 1)) {
        contact = {k,
                   dot(p - sides[k].from, directionOf(sides[k])),
                   vertex};
      }
    }
    if (contact) {
      contacts.push_back(*contact);
    }
  }
  return contacts;
}

// The window's sides may have been put in any order for clipping.
Window counterClockwise(Window window) {
  const auto angle = [](const Boundary& side) {
    return std::atan2(side.inward.y, side.inward.x);
  };
  std::sort(window.begin(), window.end(),
            [&](const Boundary& a, const Boundary& b) {
              return angle(a) < angle(b);
            });
  return window;
}

// Makes the stretches, and returns each vertex's station.
std::vector<size_t> placeStations(Outline& outline,
                                  std::vector<Contact> contacts,
                                  const Polygon& polygon,
                                  double tolerance) {
  std::sort(contacts.begin(), contacts.end(),
            [](const Contact& a, const Contact& b) {
              return std::tie(a.side, a.along) <
                     std::tie(b.side, b.along);
            });
  std::vector<size_t> stationOf(polygon.size());
  Polygon stations;
  for (const Contact& contact : contacts) {
    const dvec2 p = polygon[contact.vertex];
    if (stations.empty() ||
        distance(p, stations.back()) > tolerance) {
      stations.push_back(p);
    }
    stationOf[contact.vertex] = stations.size() - 1;
  }
  for (size_t i = 0; i < stations.size(); ++i) {
    outline.stretches.push_back(
        {{stations[i], stations[(i + 1) % stations.size()]}});
  }
  return stationOf;
}

}  // namespace

Outline outlineOf(const Polygon& clipped, const Window& window) {
  const Window sides = counterClockwise(window);
  const std::vector<Contact> contacts =
      contactsOf(clipped, sides);
  if (contacts.empty()) {
    return {.links = {{0, 0, clipped, true}}};
  }
  Outline outline;
  const std::vector<size_t> stationOf = placeStations(
      outline, contacts, clipped, window[0].tolerance);
  const size_t count = outline.stretches.size();

  for (size_t i = 0; i < contacts.size(); ++i) {
    const Contact start = contacts[i];
    const Contact end = contacts[(i + 1) % contacts.size()];
    Polygon path;
    size_t vertex = start.vertex;
    do {
      path.push_back(clipped[vertex]);
      vertex = (vertex + 1) % clipped.size();
    } while (vertex != end.vertex);

    const dvec2 a = clipped[start.vertex];
    const dvec2 b = clipped[end.vertex];
    const Boundary& side = sides[start.side].depthOf(b) <= 0
                               ? sides[start.side]
                               : sides[end.side];
    const size_t from = stationOf[start.vertex];
    const size_t to = stationOf[end.vertex];
    if (path.size() > 1 || side.depthOf(a) > 0) {
      outline.links.push_back({from, to, std::move(path), true});
    } else if (dot(b - a, directionOf(side)) > 0) {
      for (size_t k = from; k != to; k = (k + 1) % count) {
        ++outline.stretches[k].forward;
      }
    } else {
      for (size_t k = to; k != from; k = (k + 1) % count) {
        ++outline.stretches[k].backward;
      }
    }
  }
  return outline;
}

std::vector<Polygon> loopsOf(const Outline& outline) {
  const std::vector<Outline::Link>& links = outline.links;
  // As many links reach a station as leave it. Sorted like this,
  // one from the inside goes on along the outline where it can.
  std::vector<std::pair<size_t, size_t>> arriving;
  std::vector<std::pair<size_t, size_t>> leaving;
  for (size_t i = 0; i < links.size(); ++i) {
    const size_t inside = links[i].inside ? 1 : 0;
    arriving.emplace_back(2 * links[i].to + 1 - inside, i);
    leaving.emplace_back(2 * links[i].from + inside, i);
  }
  std::sort(arriving.begin(), arriving.end());
  std::sort(leaving.begin(), leaving.end());
  std::vector<std::optional<size_t>> next(links.size());
  for (size_t i = 0; i < links.size(); ++i) {
    next[arriving[i].second] = leaving[i].second;
  }

  std::vector<Polygon> loops;
  for (size_t start = 0; start < links.size(); ++start) {
    Polygon loop;
    size_t link = start;
    while (const auto after = std::exchange(next[link], {})) {
      const Polygon& path = links[link].path;
      loop.insert(loop.end(), path.begin(), path.end());
      link = *after;
    }
    if (loop.size() >= 3) {
      loops.push_back(std::move(loop));
    }
  }
  return loops;
}

}  // namespace pixelstep::clip
