#include "scene/layout.hpp"

#include "scene/overrides.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr double kNarrowestInRow = 0.36;

Cell makeCell(const Scene& scene, const View& view, int index, Rect frame) {
    Cell cell{sceneOfView(scene, view), view.label, frame, frame, index};
    if (cell.scene.display.slowMotion) cell.label += cell.label.empty() ? "Slow-motion simulation" : " (simulation)";
    return cell;
}

Cell makeCell(const Scene& scene, int view, Rect frame) {
    return makeCell(scene, scene.views[view], view, frame);
}

std::vector<Cell> pairOfCells(const Scene& scene, Rect whole) {
    const int last = static_cast<int>(scene.views.size()) - 1;
    const int b = std::min(scene.viewB, last);
    const int a = scene.viewB > last && scene.viewA >= last ? last - 1 : std::min(scene.viewA, last);
    std::vector<Cell> cells{makeCell(scene, a, whole), makeCell(scene, b, whole)};
    if (scene.layout == Layout::Wipe) {
        const int divider = static_cast<int>(std::lround(scene.wipe * whole.size.x));
        cells[0].visible.size.x = divider;
        cells[1].visible = {{divider, 0}, {whole.size.x - divider, whole.size.y}};
    }
    return cells;
}

/// Columns and rows.
ivec2 gridShape(const Scene& scene, ivec2 pictureSize) {
    const int count = static_cast<int>(scene.views.size());
    // Views that keep their subject's width would show it tiny in a row of slivers.
    const bool slivers = scene.camera.minAspect > 0 && pictureSize.x < kNarrowestInRow * count * pictureSize.y;
    const int automatic = count <= 4 && !slivers ? count : static_cast<int>(std::ceil(std::sqrt(count)));
    const int columns = scene.columns > 0 ? std::min(scene.columns, count) : automatic;
    return {columns, (count + columns - 1) / columns};
}

}  // namespace

Layout layoutInForce(const Scene& scene) {
    if (scene.views.empty()) return Layout::Single;
    return scene.views.size() == 1 && scene.layout != Layout::Single ? Layout::Grid : scene.layout;
}

std::vector<Cell> layOut(const Scene& scene, ivec2 pictureSize) {
    const Rect whole{{0, 0}, pictureSize};
    const Layout layout = layoutInForce(scene);
    if (layout == Layout::Single) return {makeCell(scene, View{}, 0, whole)};
    if (layout != Layout::Grid) return pairOfCells(scene, whole);

    const ivec2 shape = gridShape(scene, pictureSize);
    std::vector<Cell> cells;
    for (int view = 0; view < std::ssize(scene.views); ++view) {
        const ivec2 place{view % shape.x, view / shape.x};
        const ivec2 origin = place * pictureSize / shape;
        cells.push_back(makeCell(scene, view, {origin, (place + 1) * pictureSize / shape - origin}));
    }
    return cells;
}

bool showsSlowMotion(const Scene& scene) {
    return std::ranges::any_of(layOut(scene, {1, 1}), [](const Cell& cell) { return cell.scene.display.slowMotion; });
}

std::string nameOfView(const std::string& label, int view) {
    return label.empty() ? "View " + std::to_string(view + 1) : label;
}

}  // namespace shadelab
