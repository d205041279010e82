#include "diagrams/microfacet_diagram.hpp"

#include "lighting/equations.hpp"

namespace shadelab {
namespace {

constexpr int kGrooves = 21;
constexpr double kFacingDegrees = 4;

/// In radians. The grooves share out the slopes that D gives along a line, in a mixed order.
double leanOfGroove(int groove, double alpha) {
    const double share = (groove * 8 % kGrooves + 0.5) / kGrooves;
    return std::atan(alpha * share / std::sqrt(1 - share * share));
}

/// The angles are from N, clockwise. Returns how many facets are lit.
int drawFacets(Sketch& sketch, double alpha, double light, double halfway) {
    constexpr double kSteepest = 1.2;
    const float width = sketch.area.size().x / (2 * kGrooves);
    vec2 from{0, sketch.area.high.y - sketch.px(10)};
    int lit = 0;
    for (int facet = 0; facet < 2 * kGrooves; ++facet) {
        const double lean = std::min(leanOfGroove(facet / 2, alpha), kSteepest) * (facet % 2 == 0 ? -1 : 1);
        const vec2 to = from + width * vec2(1, std::tan(lean));
        sketch.list.polygon({from, to, {to.x, sketch.area.high.y}, {from.x, sketch.area.high.y}}, sketch.colors.field);
        const bool faces = std::abs(lean - halfway) < glm::radians(kFacingDegrees);
        sketch.line(from, to, faces ? sketch.colors.of(Arrow::H) : sketch.colors.dim, faces ? 4 : 1.5F);
        if (faces) {
            const vec2 middle = (from + to) / 2.0F - vec2(0, sketch.px(2));
            const float length = std::min(middle.y - sketch.area.low.y, sketch.px(44));
            sketch.line(middle + length * bearing(light), middle, withAlpha(sketch.colors.of(Arrow::L), 0.8));
            sketch.arrow(middle, middle + length * bearing(2 * halfway - light), sketch.colors.of(Arrow::V), 1);
            ++lit;
        }
        from = to;
    }
    return lit;
}

}  // namespace

RichText describeFacets(const Style& style, const Facets& facets, const Material& material) {
    return RichText(style)
        .term(Term::Specular)
        .markup(fmt::format("$D$ = **{}**     $F$ = **{}**     $G$ = **{}**", shortNumber(facets.D),
                            fixed(intensityOf(facets.fresnel(headOnReflectance(material)))), fixed(facets.G)));
}

void drawMicrofacets(Column& column, const Probed& probed) {
    const Illumination& lit = probed.probe.lighting();
    const LightShare& share = *probed.probe.share();
    const Material& material = probed.probe.surface().material;
    const Microfacets model(material.roughness, probed.view.scene.shading.facets);
    const float strip = column.style.px(72);

    Sketch above(column, std::max(heightLeaving(column, 2.4F) - strip, column.style.px(120)));
    const SideView side(above, probed);
    side.drawSurface();
    side.drawLobe();
    for (const Arrow arrow : {Arrow::N, Arrow::L, Arrow::V, Arrow::H}) side.drawVector(arrow);
    for (const Arrow arrow : {Arrow::N, Arrow::L, Arrow::V, Arrow::H}) side.labelVector(arrow);
    const auto fromNormal = [&](Arrow arrow) {
        const double angle = angleOf(glm::dot(side.vectorOf(arrow), side.vectorOf(Arrow::N)));
        return side.at(side.vectorOf(arrow)).x < side.at(dvec3(0)).x ? -angle : angle;
    };

    Sketch below(column, strip);
    const DisplayList::Clip clip(column.list, {{0, below.area.low.y}, {column.width, column.room + strip}});
    const int facing =
        drawFacets(below, model.alpha(), fromNormal(Arrow::L), share.NdotL > 0 ? fromNormal(Arrow::H) : kPi);
    column.add(describeFacets(column.style, model.at(unit(lit.N), share.L, lit.V), material));
    column.note(fmt::format("**{} of {}** facets face $H$, within {}°, and so mirror $L$ into $V$.", facing,
                            2 * kGrooves, kFacingDegrees));
}

}  // namespace shadelab
