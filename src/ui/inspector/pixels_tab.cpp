#include "ui/inspector/inspector.hpp"
#include "ui/panel/control.hpp"
#include "ui/picture/probing.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

constexpr std::array kZooms{5, 9, 15, 31};
constexpr int kMostAcrossForSamples = 15;

void showMagnifier(const Workspace& workspace, float side) {
    const Cell& cell = workspace.renderer.cells()[workspace.cell];
    const int pixelSize = cell.scene.output.pixelSize;
    const int across = workspace.magnifiedAcross;
    const ivec2 first = (magnifiedPixel(workspace) / pixelSize - across / 2) * pixelSize;
    const ivec2 low = glm::max(first, 0);
    const Rect region{low, glm::min(first + across * pixelSize, cell.frame.size) - low};
    const float square = std::floor(side / static_cast<float>(across));
    const vec2 start = cursor() + vec2(std::floor((widthLeft() - square * static_cast<float>(across)) / 2), 0);
    ImGui::Dummy(im(vec2(square * static_cast<float>(across))));
    if (region.empty()) return;

    const Image image = workspace.renderer.read(workspace.cell, region);
    for (int i = 0; i < across * across; ++i) {
        const ivec2 offset{i % across, i / across};
        const ivec2 pixel = first + offset * pixelSize;
        if (!region.contains(pixel)) continue;
        const Pixel color = image.at(pixel - region.origin);
        const vec2 corner = start + vec2(offset) * square;
        drawList().AddRectFilled(im(corner), im(corner + square - 1.0F), IM_COL32(color.r, color.g, color.b, 255));
        if (across > kMostAcrossForSamples) continue;
        const ImU32 ink = color.r + 2 * color.g + color.b > 520 ? IM_COL32(0, 0, 0, 150) : IM_COL32(255, 255, 255, 150);
        const std::vector<dvec2> samples = workspace.renderer.samplePositions(workspace.cell, pixel);
        for (const dvec2& sample : samples) {
            const vec2 at = glm::round(corner + vec2(sample) * square);
            const float radius = std::max(std::round(square / (samples.size() > 5 ? 40.0F : 22.0F)), 1.0F);
            drawList().AddRectFilled(im(at - radius), im(at + radius), ink);
        }
    }
    const vec2 middle = start + vec2(ivec2(across / 2)) * square;
    drawList().AddRect(im(middle - 1.0F), im(middle + square), colors().accent, 0, 0, px(2));

    const Pixel color = image.at(magnifiedPixel(workspace) - region.origin);
    const auto samples = workspace.renderer.samplePositions(workspace.cell, magnifiedPixel(workspace)).size();
    RichText()
        .swatch(dvec3(color) / 255.0)
        .bold(fmt::format("  {}  {}  {}", color.r, color.g, color.b))
        .plain(fmt::format("    from {} sample{}", samples, samples == 1 ? "" : "s"), colors().dim)
        .show();
}

}  // namespace

void showPixelsTab(Workspace& workspace) {
    showMagnifier(workspace,
                  std::clamp(ImGui::GetContentRegionAvail().y - px(56), px(120), std::max(widthLeft(), px(120))));
    std::vector<std::string> labels;
    labels.reserve(kZooms.size());
    for (const int across : kZooms) labels.push_back(fmt::format("{0}×{0}", across));
    const auto chosen = std::ranges::find(kZooms, workspace.magnifiedAcross) - kZooms.begin();
    if (const auto pressed = segmented("zoom", labels, static_cast<int>(chosen), widthLeft())) {
        workspace.magnifiedAcross = kZooms[*pressed];
    }
    if (workspace.session.lesson()) return;

    note("The dots are the sample positions. Point at the picture, and click to hold a place.");
    if (workspace.magnifierHeld && button("follow", "Follow the mouse again")) workspace.magnifierHeld = false;
    for (const char* path : {"output.antialias", "output.samples", "output.pixel_size"}) {
        showControlIfItMatters(workspace, path);
    }
}

}  // namespace shadelab::ui
