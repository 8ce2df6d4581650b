#include "pipeline/fast/mesh_drawer.hpp"

#include <utility>

#include "pipeline/fast/large_triangles.hpp"
#include "pipeline/plain/draw.hpp"
#include "trace/trace.hpp"

namespace pixelstep::pipeline::fast {
namespace {

// In indices: a whole number of fours of triangles.
constexpr size_t kRunLength = 12 * 128;

// A tile's pixel, as floats and as a distance in the frame.
struct TilePixel {
  float x, y;
};
constexpr auto kTilePixels = [] {
  std::array<TilePixel, kTileSide * kTileSide> pixels{};
  for (int y = 0; y < kTileSide; ++y) {
    for (int x = 0; x < kTileSide; ++x) {
      pixels[y * kTileSide + x] = {static_cast<float>(x), static_cast<float>(y)};
    }
  }
  return pixels;
}();

// One lane of a vector in memory, which costs less to load alone than to pick out.
template <class Vector>
auto laneOf(const Vector& vector, int lane) {
  using Lane = std::remove_cvref_t<decltype(vector[0])>;
  return load<Lane>(reinterpret_cast<const Lane*>(&vector) + lane);
}

// One varying over a tile.
struct Plane {
  F4 origin, x, y;

  Plane() = default;
  [[gnu::always_inline]] Plane(const SetUpFour& four, int lane, F4 a, F4 b, F4 c) {
    const auto blend = [&](const F4& second, const F4& third) {
      return (b - a) * laneOf(second, lane) + (c - a) * laneOf(third, lane);
    };
    origin = a + blend(four.second.origin, four.third.origin);
    x = blend(four.second.x, four.third.x);
    y = blend(four.second.y, four.third.y);
  }

  F4 at(TilePixel pixel) const { return origin + x * pixel.x + y * pixel.y; }
};

struct DepthPlane {
  float origin, x, y;

  DepthPlane(const SetUpFour& four, int lane)
      : origin(laneOf(four.depth.origin, lane)),
        x(laneOf(four.depth.x, lane)),
        y(laneOf(four.depth.y, lane)) {}

  float at(TilePixel pixel) const { return origin + (x * pixel.x + y * pixel.y); }
};

class MeshDrawer {
 public:
  MeshDrawer(const Pass& pass, const Mesh& mesh, Workspace& workspace)
      : pass_(pass), mesh_(mesh), work_(workspace) {}

  void draw();

 private:
  bool drawRun(std::span<const uint32_t> indices);
  void drawColoredSurvivors();
  template <int kVaryings>
  void queueSurvivors();
  void drawOther(const SetUpFour& four, int lane);
  void fetch(const uint32_t* indices, bool front, std::array<Varyings, 3>& corners) const;
  void flatten(std::array<Varyings, 3>& corners) const;

  const Pass& pass_;
  const Mesh& mesh_;
  Workspace& work_;
};

void MeshDrawer::draw() {
  work_.vertices.start(pass_, mesh_);
  std::span<const uint32_t> rest = mesh_.indices;
  while (mesh_.topology == Topology::triangles && rest.size() >= 12) {
    const size_t length = std::min(rest.size() / 12 * 12, kRunLength);
    if (!drawRun(rest.first(length))) {
      break;
    }
    rest = rest.subspan(length);
  }
  // Strips, the last few triangles, and lists with a bad index become sound lists first.
  std::array<uint32_t, kRunLength> run;
  size_t length = 0;
  mesh::forEachPrimitive(mesh_.topology, rest, mesh_.positions.size(), [&](Corners corners) {
    store(&run[length], corners);
    length += 3;
    if (length == kRunLength) {
      drawRun(run);
      length = 0;
    }
  });
  if (length > 0) {
    for (; length % 12 != 0; ++length) {
      run[length] = run[0];
    }
    drawRun(std::span(run).first(length));
  }
}

// Draws nothing and returns false if an index is out of range.
bool MeshDrawer::drawRun(std::span<const uint32_t> indices) {
  const uint32_t* next = indices.data();
  const uint32_t* end = next + indices.size();
  I4 least = load<I4>(next);
  I4 most = least;
  for (const uint32_t* at = next; at != end; at += 12) {
    const auto [a, b, c] = load<std::array<I4, 3>>(at);
    least = min(least, min(a, min(b, c)));
    most = maxUnsigned(most, maxUnsigned(a, maxUnsigned(b, c)));
  }
  const uint32_t first = std::min({least[0], least[1], least[2], least[3]});
  const auto lasts = load<std::array<uint32_t, 4>>(&most);
  const uint32_t last = *std::max_element(lasts.begin(), lasts.end());
  if (last >= mesh_.positions.size()) {
    return false;
  }
  work_.vertices.shade(pass_, mesh_, first, last);
  const bool usual = hasUsualDepthTest(pass_.raster);
  const int varyings = static_cast<uint8_t>(work_.vertices.layout().count);
  while (next != end) {
    next = setUpTriangles(pass_, work_.vertices.table(), next, end, work_.survivors);
    if (usual && varyings == 1) {
      drawColoredSurvivors();
    } else if (usual && varyings == 2) {
      queueSurvivors<2>();
    } else {
      queueSurvivors<0>();
    }
  }
  return true;
}

// With only a colour to interpolate, a fragment goes straight to the frame.
[[gnu::noinline]] void MeshDrawer::drawColoredSurvivors() {
  const Survivors& survivors = work_.survivors;
  const ShadedVertices::Table vertices = work_.vertices.table();
  const int rowSkip = pass_.frame.size().x + kTileSide;
  float* depths = pass_.frame.depths();
  Rgba* colors = pass_.frame.colors();
  for (const uint8_t slot : std::span(survivors.slots.data(), survivors.count)) {
    const SetUpFour& four = survivors.fours[slot / 4];
    const int lane = slot % 4;
    const int count = laneOf(four.counts, lane);
    if (count < 0) [[unlikely]] {
      drawOther(four, lane);
      work_.fragments.flush(pass_);
      continue;
    }
    const uint32_t* indices = four.indices + 3 * lane;
    const bool front = laneOf(four.front, lane) != 0;
    const Plane color(four, lane, *vertices.varyingsOf(indices[0], front),
                      *vertices.varyingsOf(indices[1], front),
                      *vertices.varyingsOf(indices[2], front));
    const DepthPlane depth(four, lane);
    const int tile = laneOf(four.tile, lane);
    for (const uint8_t name : std::span(survivors.pixels[slot].data(), count)) {
      const int pixel = tile + name - name / kTileSide * rowSkip;
      const TilePixel at = kTilePixels[name];
      if (const float z = depth.at(at); z < depths[pixel]) [[likely]] {
        depths[pixel] = z;
        const F4 overW = color.at(at);
        store(colors + pixel, packBytes(roundToInt(overW * 255.0F / spread<3>(overW))));
      }
    }
  }
}

// For a known number of varyings and the usual depth test, or with 0 for any of either.
template <int kVaryings>
[[gnu::noinline]] void MeshDrawer::queueSurvivors() {
  const Survivors& survivors = work_.survivors;
  const RasterState& raster = pass_.raster;
  FragmentQueue& queue = work_.fragments;
  const Layout layout = work_.vertices.layout();
  const int varyings = kVaryings > 0 ? kVaryings : layout.count;
  const int rowSkip = pass_.frame.size().x + kTileSide;
  float* depths = pass_.frame.depths();
  const auto passes = [&](float z, float& stored) {
    const bool usual = kVaryings > 0;
    z = usual ? z : plain::roundToBits(z, raster.depthBits);
    const bool passed =
        usual ? z < stored : !raster.depthTest || plain::holds(raster.depthCompare, z, stored);
    if (passed && (usual || raster.depthWrite)) {
      stored = z;
    }
    return passed;
  };
  queue.prepare(pass_, layout, FragmentQueue::Form::singles);
  for (const uint8_t slot : std::span(survivors.slots.data(), survivors.count)) {
    const SetUpFour& four = survivors.fours[slot / 4];
    const int lane = slot % 4;
    const int count = laneOf(four.counts, lane);
    if (count < 0) [[unlikely]] {
      drawOther(four, lane);
      queue.prepare(pass_, layout, FragmentQueue::Form::singles);
      continue;
    }
    std::array<Varyings, 3> corners;
    fetch(four.indices + 3 * lane, laneOf(four.front, lane) != 0, corners);
    std::array<Plane, kMostVaryings> planes;
    for (int i = 0; i < varyings; ++i) {
      planes[i] = Plane(four, lane, corners[0][i], corners[1][i], corners[2][i]);
    }
    const DepthPlane depth(four, lane);
    const int tile = laneOf(four.tile, lane);
    int size = queue.size;
    for (const uint8_t name : std::span(survivors.pixels[slot].data(), count)) {
      const int pixel = tile + name - name / kTileSide * rowSkip;
      const TilePixel at = kTilePixels[name];
      if (passes(depth.at(at), depths[pixel])) [[likely]] {
        queue.pixels[size] = pixel;
        for (int i = 0; i < varyings; ++i) {
          queue.values[size][i] = planes[i].at(at);
        }
        if (++size == FragmentQueue::kCapacity) [[unlikely]] {
          queue.size = std::exchange(size, 0);
          queue.flush(pass_);
        }
      }
    }
    queue.size = size;
  }
}

inline void MeshDrawer::fetch(const uint32_t* indices, bool front,
                              std::array<Varyings, 3>& corners) const {
  const ShadedVertices::Table vertices = work_.vertices.table();
  const Layout layout = work_.vertices.layout();
  for (int corner = 0; corner < 3; ++corner) {
    corners[corner] = load<Varyings>(vertices.varyingsOf(indices[corner], front));
  }
  if (pass_.shading == Shading::flat) {
    flatten(corners);
  }
  if (!front && layout.normal != Layout::kAbsent && pass_.state->twoSided) {
    for (Varyings& corner : corners) {
      corner[layout.normal] = -corner[layout.normal];
    }
  }
}

// Gives all corners the triangle's centre, normal and mean tint, so that its few fragments are each
// lit alike.
void MeshDrawer::flatten(std::array<Varyings, 3>& corners) const {
  const Layout layout = work_.vertices.layout();
  const auto value = [&](int corner, int index) {
    return corners[corner][index] / spread<3>(corners[corner][index]);
  };
  const auto share = [&](int index, F4 common) {
    corners[0][index] = corners[1][index] = corners[2][index] = common;
  };
  const auto edge = [&](int to) {
    const F4 v = value(to, layout.world) - value(0, layout.world);
    return vec3(v[0], v[1], v[2]);
  };
  const vec3 normal = glm::cross(edge(1), edge(2)) * (pass_.isFront(true) ? 1.0F : -1.0F);
  share(layout.normal, F4{normal.x, normal.y, normal.z, 1});
  for (const int8_t index : {layout.world, layout.color}) {
    if (index != Layout::kAbsent) {
      share(index, value(0, index) + value(1, index) + value(2, index));
    }
  }
}

[[gnu::noinline]] void MeshDrawer::drawOther(const SetUpFour& four, int lane) {
  const uint32_t* indices = four.indices + 3 * lane;
  Triangle triangle{.layout = work_.vertices.layout()};
  bool front = true;
  const bool inside = laneOf(four.counts, lane) == SetUpFour::kLarge;
  if (inside) {
    for (int corner = 0; corner < 3; ++corner) {
      const PlacedVertex& vertex = work_.vertices.table().place(indices[corner]);
      triangle.at[corner] = vertex.at;
      triangle.depths[corner] = vertex.depth;
    }
    const int64_t area = plain::edge(triangle.at[0], triangle.at[1], triangle.at[2]);
    front = pass_.isFront(area > 0);
    if (area == 0 || pass_.culls(front)) {
      return;
    }
  }
  // A large flat triangle is better lit once than at each fragment.
  if (inside && pass_.shading != Shading::flat) {
    fetch(indices, front, triangle.varyings);
    drawLargeTriangle(pass_, triangle, work_.fragments);
  } else {
    clipAndDraw(pass_, plain::assemble(pass_, mesh_, load<Corners>(indices), unobserved),
                work_.fragments);
  }
}

}  // namespace

void drawMesh(const Pass& pass, const Mesh& mesh, Workspace& workspace) {
  MeshDrawer(pass, mesh, workspace).draw();
}

}  // namespace pixelstep::pipeline::fast
