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
    double rim = 1;  ///< The value at the radius.

    vec2 at(double degrees, double distance) const {
        return center + vec2(directionAt(degrees) * distance / rim) * vec2(radius, -radius);
    }

    void curve(const std::function<double(double)>& distanceAt, ImU32 color, float width) const {
        const auto points = sampleFunction({"", {-90, 90}}, distanceAt);
        for (std::size_t i = 1; i < points.size(); ++i) {
            drawList().AddLine(im(at(points[i - 1].x, points[i - 1].y)), im(at(points[i].x, points[i].y)), color,
                               width * theme().scale);
        }
    }

    void ray(double degrees, Arrow arrow) const {
        drawList().AddLine(im(center), im(at(degrees, rim)), colors().of(arrow), 1.5F * theme().scale);
        RichText()
            .bold(std::string(1, "NLVRH"[static_cast<int>(arrow)]), colors().of(arrow))
            .drawCentered(drawList(), at(degrees, rim * (1 + px(16) / radius)));
    }
};

void drawGrid(const Dial& dial) {
    for (const double ring : {dial.rim / 2, dial.rim}) {
        dial.curve([ring](double) { return ring; }, colors().line, 1);
        for (const double side : {-90, 90}) {
            RichText(TextSize::Small)
                .plain(shortNumber(ring), colors().dim)
                .drawCentered(drawList(), dial.at(side, ring) + vec2(0, px(12)));
        }
    }
    for (const double degrees : {-60, -30, 30, 60}) {
        drawList().AddLine(im(dial.center), im(dial.at(degrees, dial.rim)), colors().line);
        RichText(TextSize::Small)
            .plain(fmt::format("{}°", std::abs(degrees)), colors().dim)
            .drawCentered(drawList(), dial.at(degrees, 0.88 * dial.rim));
    }
    drawList().AddLine(im(dial.at(-90, 1.08 * dial.rim)), im(dial.at(90, 1.08 * dial.rim)), colors().dim, px(2));
}

}  // namespace

void Plots::showLobe(Workspace& workspace) {
    const LightShare* share =
        workspace.probe() != nullptr ? workspace.selectedShare(*workspace.probe()->report.surface) : nullptr;
    const auto probed =
        share != nullptr ? std::optional(glm::degrees(std::acos(std::clamp(share->NdotL, 0.0, 1.0)))) : std::nullopt;
    if (probed && probed != probedAngle_) lightAngle_ = *probed;
    probedAngle_ = probed;

    note("Light sent towards a viewer at each angle");
    const float radius = std::min(widthLeft() / 2 - px(24), chartHeight(px(130)));
    Dial dial{cursor() + vec2(widthLeft() / 2, radius + px(26)), radius};
    ImGui::InvisibleButton("##lobe", {widthLeft(), radius + px(48)});
    if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
        lightAngle_ =
            std::clamp<double>(glm::degrees(std::atan2(dial.center.x - mouse().x, dial.center.y - mouse().y)), -89, 89);
    }

    const Material material = plottedMaterial(workspace);
    const auto anyView = [&](auto test) {
        return std::ranges::any_of(workspace.renderer.cells(),
                                   [&](const Cell& cell) { return test(cell.scene.shading); });
    };
    const double n = material.shininess;
    const double blinnN = anyView([](const Shading& shading) { return shading.matchExponent; }) ? 4 * n : n;
    const bool withBlinn = !workspace.session.awaitsAnswer() ||
                           anyView([](const Shading& shading) { return shading.reflection == Reflection::Blinn; });
    const dvec3 L = directionAt(-lightAngle_);
    const auto lobe = [&](Reflection reflection, double exponent) {
        return [=](double degrees) {
            return material.kd * L.y +
                   material.ks * cosinePower(highlightCosine(reflection, {0, 1, 0}, L, directionAt(degrees)), exponent);
        };
    };
    dial.rim = std::max(std::ceil(2 * (material.kd + material.ks)) / 2, 0.5);
    drawGrid(dial);
    dial.ray(0, Arrow::N);
    dial.ray(lightAngle_, Arrow::R);
    dial.ray(-lightAngle_, Arrow::L);
    drawList().AddCircleFilled(im(dial.at(-lightAngle_, dial.rim)), px(7), colors().of(Arrow::L));
    if (withBlinn) dial.curve(lobe(Reflection::Blinn, blinnN), colors().of(Arrow::H), 2);
    dial.curve(lobe(Reflection::Phong, n), colors().of(Arrow::R), 2.5F);
    dial.curve([&](double) { return material.kd * L.y; }, colors().of(Term::Diffuse), 1.5F);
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

    std::vector<Series> legend{{"diffuse", colors().of(Term::Diffuse)},
                               {"Phong, $n = " + shortNumber(n) + "$", colors().of(Arrow::R)}};
    if (withBlinn) legend.push_back({"Blinn-Phong, $n = " + shortNumber(blinnN) + "$", colors().of(Arrow::H)});
    showLegend(legend);
    const Range angles{-89, 89};
    ImGui::SetNextItemWidth(widthLeft());
    ImGui::SliderScalar("##angle", ImGuiDataType_Double, &lightAngle_, &angles.low, &angles.high, "light at %.0f°",
                        ImGuiSliderFlags_AlwaysClamp);
}

}  // namespace shadelab::ui
