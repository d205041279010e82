#include "diagrams/equation.hpp"
#include "picture/plotter.hpp"
#include "ui/strips.hpp"
#include "ui/widgets/imgui_writer.hpp"

namespace shadelab::ui {
namespace {

/// The largest that fits on one line, or else wrapped.
RichText fittedEquation(const Scene& scene, Spoilers spoilers, float width) {
    RichText equation = equationOf(style(), scene, spoilers);
    for (const TextSize size : {TextSize::Large, TextSize::Body, TextSize::Small}) {
        if (equation.resize(size).measure().x + px(24) <= width) return equation;
    }
    return equation.resize(TextSize::Body);
}

}  // namespace

float equationStripHeight(const LoadedScene& loaded, float width) {
    // The tallest of all views, so that the picture keeps its size as the mouse crosses them.
    float height = px(42);
    for (const Cell& cell : loaded.views) {
        height =
            std::max(height, fittedEquation(cell.scene, Spoilers::Hidden, width).measure(width - px(24)).y + px(14));
    }
    return height;
}

void showEquationStrip(const Lab& lab) {
    const vec2 size = fromIm(ImGui::GetWindowSize());
    const RichText equation = fittedEquation(lab.view().scene, spoilersIn(lab), size.x);
    draw(equation, fromIm(ImGui::GetWindowPos()) + (size - equation.measure(size.x - px(24))) / 2.0F, size.x - px(24));
}

}  // namespace shadelab::ui
