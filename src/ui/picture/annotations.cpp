#include "ui/picture/annotations.hpp"

#include "ui/picture/light_markers.hpp"
#include "ui/picture/probe_overlay.hpp"
#include "ui/picture/probing.hpp"
#include "ui/widgets/widgets.hpp"

namespace shadelab::ui {
namespace {

RichText overPicture(TextSize size) {
    return RichText(size, pictureColors());
}

void drawCaptions(const Workspace& workspace) {
    const std::vector<Cell>& cells = workspace.renderer.cells();
    const std::vector<Caption> captions = captionsOf(workspace.scene(), cells);
    TextSize size = static_cast<float>(cells.front().frame.size.y) > px(240) ? TextSize::Large : TextSize::Body;
    const auto widthOf = [&](const Caption& caption) { return static_cast<float>(caption.area.size.x) - px(18); };
    for (const Caption& caption : captions) {
        while (size != TextSize::Small && overPicture(size).bold(caption.markup).measure().x > widthOf(caption)) {
            size = static_cast<TextSize>(static_cast<int>(size) - 1);
        }
    }
    for (const Caption& caption : captions) {
        const RichText text = overPicture(size).bold(caption.markup);
        const vec2 top = vec2(workspace.picture.origin + caption.area.origin) +
                         vec2(caption.area.size.x / 2, px(size == TextSize::Large ? 12 : 7));
        drawPlate(text, top + vec2(0, text.measure(widthOf(caption)).y / 2), widthOf(caption));
    }
}

void drawBorders(const Workspace& workspace) {
    const vec2 origin = workspace.picture.origin;
    for (const Cell& cell : workspace.renderer.cells()) {
        const vec2 low = origin + vec2(cell.frame.origin);
        const vec2 high = origin + vec2(cell.frame.end());
        if (cell.frame.end().x < workspace.picture.size.x) {
            drawList().AddRectFilled({high.x - px(1), low.y}, im(high), IM_COL32(60, 65, 78, 255));
        }
        if (cell.frame.end().y < workspace.picture.size.y) {
            drawList().AddRectFilled({low.x, high.y - px(1)}, im(high), IM_COL32(60, 65, 78, 255));
        }
    }
}

void drawDivider(const Workspace& workspace) {
    const Rect picture = workspace.picture;
    const vec2 top = picture.origin + workspace.renderer.cells()[1].visible.origin;
    const vec2 handle = top + vec2(0, 0.82F * static_cast<float>(picture.size.y));
    drawList().AddRectFilled({top.x - px(1), top.y}, {top.x + px(1), static_cast<float>(picture.end().y)},
                             IM_COL32(255, 255, 255, 220));
    drawList().AddCircleFilled(im(handle), px(15), IM_COL32_WHITE);
    overPicture(TextSize::Body).plain("◂▸", IM_COL32_BLACK).drawCentered(drawList(), handle);
}

void drawLegend(const Workspace& workspace, const Difference& difference) {
    constexpr int kSteps = 16;
    const Rect picture = workspace.picture;
    const vec2 center{picture.origin.x + picture.size.x / 2, static_cast<float>(picture.end().y) - px(76)};
    const vec2 half{std::min(px(140), 0.3F * static_cast<float>(picture.size.x)), px(6)};
    const auto at = [&](int step) { return center + half * vec2(2.0F * static_cast<float>(step) / kSteps - 1, 0); };
    for (int i = 0; i < kSteps; ++i) {
        const ImU32 left = toImColor(heatColor(static_cast<double>(i) / kSteps));
        const ImU32 right = toImColor(heatColor((i + 1.0) / kSteps));
        drawList().AddRectFilledMultiColor(im(at(i) - vec2(0, half.y)), im(at(i + 1) + vec2(0, half.y)), left, right,
                                           right, left);
    }
    drawList().AddRect(im(center - half), im(center + half), pictureColors().dim);
    drawPlate(overPicture(TextSize::Body).plain("0"), at(0) - vec2(px(16), 0));
    drawPlate(overPicture(TextSize::Body).plain(fmt::format("{:.0f}", workspace.scene().differenceRange)),
              at(kSteps) + vec2(px(24), 0));
    drawPlate(overPicture(TextSize::Body)
                  .markup(fmt::format("mean **{:.2f}**   largest **{}**   of 255;   **{:.1f}%** of pixels differ",
                                      difference.mean, difference.largest, 100 * difference.changedShare)),
              center + vec2(0, px(25)));
}

void drawInspectorMarks(const Workspace& workspace) {
    const bool row = workspace.inspector == InspectorTab::Plots && workspace.plot == Plot::Row;
    for (const Cell& cell : workspace.renderer.cells()) {
        const Canvas canvas(cell, workspace.picture.origin);
        if (row) {
            const vec2 left = canvas.origin + vec2(0, plottedRow(workspace));
            drawList().AddLine(im(left), im(left + vec2(cell.frame.size.x, 0)), IM_COL32(255, 255, 255, 150), px(1));
        }
        if (workspace.inspector == InspectorTab::Pixels && &cell == &workspace.renderer.cells()[workspace.cell]) {
            const vec2 center = canvas.origin + vec2(pixelCenter(magnifiedPixel(workspace), cell.scene.output));
            const vec2 half(static_cast<float>(workspace.magnifiedAcross * cell.scene.output.pixelSize) / 2 + 2);
            drawList().AddRect(im(center - half), im(center + half), IM_COL32_BLACK, 0, 0, px(3));
            drawList().AddRect(im(center - half), im(center + half), IM_COL32_WHITE, 0, 0, px(1));
        }
    }
}

}  // namespace

void drawAnnotations(const Workspace& workspace) {
    const std::vector<Cell>& cells = workspace.renderer.cells();
    const Layout layout = layoutInForce(workspace.scene());
    drawBorders(workspace);
    drawInspectorMarks(workspace);
    for (int i = 0; i < std::ssize(cells); ++i) {
        if (layout == Layout::Difference && i != workspace.cell) continue;
        const bool underMouse = cells[i].visible.contains(ivec2(glm::max(mouse(), -1.0F)) - workspace.picture.origin);
        drawLights(workspace, cells[i],
                   underMouse || (cells.size() <= 4 && !workspace.session.lesson() && !workspace.anchor));
        if (workspace.probes[i]) drawProbe(workspace, cells[i], *workspace.probes[i]);
    }
    if (layout == Layout::Wipe && cells.size() == 2) drawDivider(workspace);
    if (const auto& difference = workspace.renderer.difference()) drawLegend(workspace, *difference);
    drawCaptions(workspace);
    if (!workspace.renderer.refined()) {
        drawPlate(overPicture(TextSize::Small).plain("Draft; refines at rest"),
                  vec2(workspace.picture.end()) - vec2(px(76), px(48)));
    }
}

}  // namespace shadelab::ui
