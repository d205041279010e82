#include "figures/figure.hpp"

#include "base/limits.hpp"
#include "diagrams/captions.hpp"
#include "draw/raster_writer.hpp"
#include "images/png.hpp"
#include "probe/report_text.hpp"
#include "scene/scene_file.hpp"

namespace shadelab {
namespace {

DisplayList captionsOfFigure(const LoadedScene& loaded) {
    const vec2 view = loaded.views.front().frame.size;
    const vec2 size = loaded.size;
    const float em = std::max(std::min(view.y * 0.075F, size.y * 0.04F), 11.0F);
    DisplayList list;
    const float height = 0.8F * drawCaptions(list, loaded, {em / kEmPerHeight, 0, kWhite});
    const Layout layout = layoutInForce(loaded.scene);
    if (layout == Layout::Difference) drawLegend(list, loaded, height, size.y - 1.5F * height * kEmPerHeight);
    if (layout == Layout::Wipe) drawDivider(list, {}, loaded);
    return list;
}

}  // namespace

void checkPictureSize(ivec2 size) {
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > limits::kPictureSide) {
        fail("a picture of {}×{} cannot be made; each side can be from 1 to the limit of {}", size.x, size.y,
             limits::kPictureSide);
    }
}

LoadedScene FigureRenderer::draw(const Scene& scene, const FigureOptions& options) {
    checkPictureSize(options.size);
    LoadedScene loaded = assets.load(scene, options.size);
    loaded.requireWhole();
    renderer.draw(loaded, {.backdrop = options.backdrop});
    if (!renderer.shaderError().empty()) throw Error(renderer.shaderError());
    return loaded;
}

Image FigureRenderer::figure(const Scene& scene, const FigureOptions& options) {
    const LoadedScene loaded = draw(scene, options);
    Image image = renderer.picture();
    paint(image, captionsOfFigure(loaded));
    return image;
}

void FigureRenderer::save(const Scene& scene, const FigureOptions& options, const Path& file) {
    writeFileAtomically(file, encodePng(figure(scene, options), formatScene(scene, file.parent_path())));
}

std::string FigureRenderer::explain(const Scene& scene, ivec2 size, ivec2 pixel, ReportFormat format) {
    const LoadedScene loaded = draw(scene, {size});
    const auto index = loaded.viewAt(pixel);
    if (!index) {
        fail("--pixel {},{}: no view is there; the picture runs from 0,0 to {},{}", pixel.x, pixel.y, size.x - 1,
             size.y - 1);
    }
    const LoadedView& view = loaded.views[*index];
    const ivec2 inView = pixel - view.frame.origin;
    const Pixel drawn = renderer.read(*index, {inView, {1, 1}}).pixels.front();
    const PixelReport report = reportPixel(view.scene, view.world, view.viewpoint(), inView, drawn);
    return (format == ReportFormat::AsJson ? reportAsJson : reportAsText)(view.scene, view.viewpoint(), report);
}

Path frameFile(const Path& file, int frame) {
    return file.parent_path() / pathFromUtf8(fmt::format("{}-{:04}.png", toUtf8(file.stem()), frame + 1));
}

void FigureRenderer::saveFrame(const Scene& scene, const Motion& motion, const FigureOptions& options, const Path& file,
                               int frame, int count) {
    Scene moved = scene;
    advance(moved, motion, 0, motion.period() * frame / count);
    save(moved, options, frameFile(file, frame));
}

}  // namespace shadelab
