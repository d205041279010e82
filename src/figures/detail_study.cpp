#include "figures/detail_study.hpp"

#include <algorithm>

namespace shadelab {
namespace {

double quickestFrame(Renderer& renderer, const Scene& scene, ivec2 size) {
    constexpr int kFrames = 3;  // The first also uploads and compiles.
    double quickest = kInfinity;
    for (int frame = 0; frame < kFrames; ++frame) {
        const auto start = std::chrono::steady_clock::now();
        renderer.forget();
        renderer.draw(scene, size, {.quality = Quality::Draft, .backdrop = Backdrop::Transparent});
        Renderer::finish();
        quickest = std::min(
            quickest, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    return quickest;
}

}  // namespace

DetailSample studyDetail(Renderer& renderer, Scene scene, int object, int detail, ivec2 size) {
    scene.objects[object].detail = detail;
    scene.output = Output{.encoding = scene.output.encoding};
    scene.overlays = {};
    scene.display = {};

    DetailSample sample{.detail = detail};
    Image phong;
    std::size_t covered = 0;
    for (const ShadingModel model : {ShadingModel::Phong, ShadingModel::Gouraud, ShadingModel::Flat}) {
        scene.shading.model = model;
        ModelCost& cost = sample.models[static_cast<int>(model)];
        cost.milliseconds = quickestFrame(renderer, scene, size);
        if (model == ShadingModel::Phong) {
            phong = renderer.picture();
            cost.evaluations = covered = std::ranges::count_if(phong.pixels, [](Pixel pixel) { return pixel.a > 0; });
            continue;
        }
        const double coverage =
            static_cast<double>(std::max<std::size_t>(covered, 1)) / static_cast<double>(phong.pixels.size());
        cost.meanError = compareImages(renderer.picture(), phong, 255).mean / coverage;
        for (const Instance& instance : renderer.world(0).instances) {
            const Mesh& mesh = instance.geometry->mesh;
            cost.evaluations += model == ShadingModel::Flat ? mesh.polygonCount() : mesh.positions.size();
        }
    }
    return sample;
}

}  // namespace shadelab
