#include "figures/figure.hpp"

#include "base/limits.hpp"
#include "figures/lettering.hpp"
#include "images/png.hpp"
#include "scene/scene_file.hpp"

namespace shadelab {
namespace {

constexpr dvec4 kPlateColor{0.04, 0.045, 0.06, 0.72};

void drawPlate(Image& image, std::string_view markup, double size, dvec2 topCenter) {
    const dvec2 half{textWidth(markup, size) / 2 + 0.6 * size, 0.85 * size};
    const dvec2 center = topCenter + dvec2(0, half.y);
    drawRoundedBox(image, center - half, center + half, 0.4 * size, kPlateColor);
    drawText(image, markup, size, {center.x - half.x + 0.6 * size, center.y});
}

void drawLegend(Image& image, double hottest, double size) {
    const int width = image.size.x / 3;
    const dvec2 left{(image.size.x - width) / 2.0, image.size.y - 1.5 * size};
    for (int x = 0; x < width; ++x) {
        const dvec2 low = glm::floor(left + dvec2(x, -size / 3));
        drawRoundedBox(image, low, low + dvec2(1, std::ceil(2 * size / 3)), 0.5, {heatColor((x + 0.5) / width), 1});
    }
    drawText(image, "0", size, left - dvec2(1.1 * size, 0));
    drawText(image, fmt::format("{:.0f} of 255", hottest), size, left + dvec2(width + size / 2, 0));
}

void drawCaptions(Image& image, const Scene& scene, const std::vector<Cell>& cells) {
    const std::vector<Caption> captions = captionsOf(scene, cells);
    if (captions.empty()) return;
    // One size for all, so that a row of labels reads as a row.
    const ivec2 cell = cells.front().frame.size;
    double size = std::max(std::min(cell.y * 0.075, image.size.y * 0.04), 11.0);
    for (const Caption& caption : captions) {
        size = std::min(size, 0.96 * caption.area.size.x / (textWidth(caption.markup, 1) + 1.2));
    }
    for (const Caption& caption : captions) {
        drawPlate(image, caption.markup, size,
                  dvec2(caption.area.origin) + dvec2(caption.area.size.x / 2.0, 0.45 * size));
    }
    if (layoutInForce(scene) == Layout::Difference) drawLegend(image, scene.differenceRange, 0.8 * size);
    if (layoutInForce(scene) == Layout::Wipe) {
        const double divider = cells[1].visible.origin.x;
        drawRoundedBox(image, {divider - 1, 0}, {divider + 1, image.size.y}, 0.5, {1, 1, 1, 0.8});
    }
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
    draw(scene, options);
    Image image = renderer.picture();
    drawCaptions(image, scene, renderer.cells());
    return image;
}

void FigureRenderer::save(const Scene& scene, const FigureOptions& options, const Path& file) {
    writeFileAtomically(file, encodePng(figure(scene, options), formatScene(scene, file.parent_path())));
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
