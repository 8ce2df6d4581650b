// Times Mesa's llvmpipe on one of the renderer's benchmark scenes, and writes its picture as RGBA.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "../tests/pipeline/mesa.hpp"
#include "pipeline/benchmark_scenes.hpp"

int main(int count, char** arguments) {
  using namespace pixelstep;
  const auto scene = count == 4 ? pipeline::benchmarkScene(arguments[1]) : std::nullopt;
  const int frames = scene ? std::atoi(arguments[2]) : 0;
  if (frames < 1) {
    std::fputs("Usage: llvmpipe SCENE FRAMES PICTURE\n", stderr);
    return 2;
  }
#ifdef __GLIBC__
  // Otherwise Mesa's memory goes back to the system after each frame, which slows it unfairly.
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  mallopt(M_MMAP_THRESHOLD, 1 << 25);
#endif
  tests::Mesa mesa(pipeline::kBenchmarkSize);
  mesa.load(scene->mesh, scene->state);
  const Image& image = mesa.render();
  std::vector<double> times;
  for (int frame = 0; frame < frames; ++frame) {
    const auto start = std::chrono::steady_clock::now();
    mesa.render();
    times.push_back(
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
            .count());
  }
  std::sort(times.begin(), times.end());
  std::ofstream(arguments[3], std::ios::binary)
      .write(reinterpret_cast<const char*>(image.pixels.data()),
             static_cast<std::streamsize>(image.pixels.size() * sizeof(Rgba)));
  std::printf("{\"median_ms\": %f, \"renderer\": \"%s\"}\n",
              (times[(frames - 1) / 2] + times[frames / 2]) / 2, tests::Mesa::name());
}
