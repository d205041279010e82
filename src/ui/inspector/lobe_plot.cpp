#include "lighting/equations.hpp"
#include "ui/inspector/plots.hpp"
#include "ui/widgets/chart.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

/// In the plane of incidence, with N along +Y.
dvec3 directionAt(double degrees) {
    return {std::sin(glm::radians(degrees)), std::cos(glm::radians(degrees)), 0};
}

struct Dial {
    vec2 center;
    float radius;

    vec2 at(double degrees, double distance) const {
        return center + vec2(directionAt(degrees) * distance) * vec2(radius, -radius);
    }

    void curve(const std::function<double(double)>& distanceAt, ImU32 color, float width) const {
        const auto points = sampleFunction({"", {-90, 90}}, distanceAt);
        for (std::size_t i = 1; i < points.size(); ++i) {
            drawList().AddLine(im(at(points[i - 1].x, points[i - 1].y)), im(at(points[i].x, points[i].y)), color,
                               width * theme().scale);
        }
    }

    void ray(double degrees, Arrow arrow) const {
        drawList().AddLine(im(center), im(at(degrees, 1)), colors().of(arrow), 1.5F * theme().scale);
        RichText()
            .bold(std::string(1, "NLVRH"[static_cast<int>(arrow)]), colors().of(arrow))
            .drawCentered(drawList(), at(degrees, 1 + px(16) / radius));
    }
};

void drawGrid(const Dial& dial) {
    for (const double ring : {0.5, 1.0}) {
        dial.curve([ring](double) { return ring; }, colors().line, 1);
        for (const double side : {-90, 90})
            RichText(TextSize::Small)
                .plain(shortNumber(ring), colors().dim)
                .drawCentered(drawList(), dial.at(side, ring) + vec2(0, px(12)));
    }
    for (const double degrees : {-60, -30, 30, 60}) {
        drawList().AddLine(im(dial.center), im(dial.at(degrees, 1)), colors().line);
        RichText(TextSize::Small)
            .plain(fmt::format("{}°", std::abs(degrees)), colors().dim)
            .drawCentered(drawList(), dial.at(degrees, 0.88));
    }
    drawList().AddLine(im(dial.at(-90, 1.08)), im(dial.at(90, 1.08)), colors().dim, px(2));
}

}  // namespace

void Plots::showLobe(Workspace& workspace) {
    const LightShare* share =
        workspace.probe() != nullptr ? workspace.selectedShare(*workspace.probe()->report.surface) : nullptr;
    const auto probed =
        share != nullptr ? std::optional(glm::degrees(std::acos(std::clamp(share->NdotL, 0.0, 1.0)))) : std::nullopt;
    if (probed && probed != probedAngle_) lightAngle_ = *probed;
    probedAngle_ = probed;

    note("The highlight's strength towards a viewer at each angle");
    const float radius = std::min(widthLeft() / 2 - px(24), chartHeight(px(130)));
    const Dial dial{cursor() + vec2(widthLeft() / 2, radius + px(26)), radius};
    ImGui::InvisibleButton("##lobe", {widthLeft(), radius + px(48)});
    if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
        lightAngle_ =
            std::clamp<double>(glm::degrees(std::atan2(dial.center.x - mouse().x, dial.center.y - mouse().y)), -89, 89);
    }

    const double n = plottedMaterial(workspace).shininess;
    const double blinnN =
        n * (workspace.shownScene().shading.matchExponent ||
                     std::ranges::any_of(workspace.renderer.cells(),
                                         [](const Cell& cell) { return cell.scene.shading.matchExponent; })
                 ? 4
                 : 1);
    const auto lobe = [&](Reflection reflection, double exponent) {
        return [=, L = directionAt(-lightAngle_)](double degrees) {
            return cosinePower(highlightCosine(reflection, {0, 1, 0}, L, directionAt(degrees)), exponent);
        };
    };
    drawGrid(dial);
    dial.ray(0, Arrow::N);
    dial.ray(lightAngle_, Arrow::R);
    dial.ray(-lightAngle_, Arrow::L);
    drawList().AddCircleFilled(im(dial.at(-lightAngle_, 1)), px(7), colors().of(Arrow::L));
    dial.curve(lobe(Reflection::Blinn, blinnN), colors().of(Arrow::H), 2);
    dial.curve(lobe(Reflection::Phong, n), colors().of(Arrow::R), 2.5F);
    if (probed == lightAngle_) {
        // V need not lie in the plane of incidence, so it is drawn at its true angle from R.
        const Illumination& lit = workspace.spelledOut(*workspace.probe()->report.surface);
        const double alpha = glm::degrees(std::acos(std::clamp(glm::dot(unit(share->R), lit.V), -1.0, 1.0)));
        const double degrees = std::clamp(
            lightAngle_ + (glm::dot(lit.V, lit.N) < share->NdotL && lightAngle_ + alpha <= 90 ? alpha : -alpha), -90.0,
            90.0);
        dial.ray(degrees, Arrow::V);
        drawList().AddCircleFilled(im(dial.at(degrees, lobe(Reflection::Phong, n)(degrees))), px(4),
                                   colors().of(Arrow::V));
    }

    RichText(TextSize::Small)
        .plain("●\u00A0", colors().of(Arrow::R))
        .plain(fmt::format("Phong, n = {}    ", shortNumber(n)))
        .plain("●\u00A0", colors().of(Arrow::H))
        .plain(fmt::format("Blinn-Phong, n = {}", shortNumber(blinnN)))
        .show();
    const Range angles{-89, 89};
    ImGui::SetNextItemWidth(widthLeft());
    ImGui::SliderScalar("##angle", ImGuiDataType_Double, &lightAngle_, &angles.low, &angles.high, "light at %.0f°",
                        ImGuiSliderFlags_AlwaysClamp);
}

}  // namespace shadelab::ui
