#include "diagrams/probe_arrows.hpp"

#include "lighting/equations.hpp"
#include "lighting/reflection_model.hpp"
#include "scene/queries.hpp"

#include <algorithm>

namespace shadelab {
namespace {

/// Andrew's monotone chain; clockwise on the screen.
std::vector<vec2> convexHull(std::vector<vec2> points) {
    std::ranges::sort(points, {}, [](vec2 p) { return std::pair(p.x, p.y); });
    std::vector<vec2> hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t start = hull.size();
        for (const vec2 point : points) {
            while (hull.size() >= start + 2) {
                const vec2 a = hull.back() - hull[hull.size() - 2];
                const vec2 b = point - hull.back();
                if (a.x * b.y - a.y * b.x > 0) break;
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

/// The highlight's strength towards every viewer, as a distance from the point.
void drawLobe(const Canvas& canvas, const Scene& scene, const Material& material, const Illumination& lit,
              const LightShare& share, double length) {
    constexpr int kRings = 24;
    const double n = exponentInForce(scene.shading, material);
    const double widest = std::min(kPi, 7 / std::sqrt(n + 1e-9));
    std::vector<vec2> points{canvas.toScreen(lit.point.position)};
    for (int ring = 0; ring <= kRings; ++ring) {
        const double angle = widest * ring / kRings;
        for (const dvec3& V : circleAround(unit(share.R) * std::cos(angle), share.R, std::sin(angle))) {
            const dvec3 point = lit.point.position + V * length * modelOf(scene).shine(lit.N, share.L, V, n);
            if (glm::dot(V, lit.N) >= 0 && canvas.inFront(point)) points.push_back(canvas.toScreen(point));
        }
    }
    std::erase_if(points, [](vec2 point) { return !std::isfinite(point.x + point.y); });
    if (points.size() < 3) return;
    std::vector<vec2> hull = convexHull(std::move(points));
    const Color color = canvas.style.colors().of(Term::Specular);
    canvas.list.polygon(hull, withAlpha(color, 0.33));
    hull.push_back(hull.front());
    canvas.list.line(std::move(hull), withAlpha(color, 0.9), canvas.style.px(1));
}

/// Moves each label off those placed before it.
class Labels {
public:
    void draw(const Canvas& canvas, const RichText& text, vec2 wanted, vec2 away) {
        constexpr int kDirections = 8;
        const vec2 half = text.measure() / 2.0F + vec2(canvas.style.px(7), canvas.style.px(3));
        vec2 place = wanted;
        const auto overlaps = [&](const vec4& other) {
            return std::abs(other.x - place.x) < other.z + half.x && std::abs(other.y - place.y) < other.w + half.y;
        };
        // In widening rings, each starting on the side away from the probe.
        for (int tries = 0; tries < 14 * kDirections; ++tries) {
            const int ring = (tries + kDirections - 1) / kDirections;
            const double angle = std::atan2(away.y, away.x) + 2 * kPi * (tries - 1) / kDirections;
            place = wanted + canvas.style.px(5) * static_cast<float>(ring) * vec2(std::cos(angle), std::sin(angle));
            place = glm::min(glm::max(place, canvas.frame.low + half), canvas.frame.high - half);
            if (std::ranges::none_of(placed_, overlaps)) break;
        }
        placed_.emplace_back(place, half);
        drawPlate(canvas.list, text, place);
    }
    void keepClear(vec2 place, float reach) { placed_.emplace_back(place, vec2(reach)); }

private:
    std::vector<vec4> placed_;  ///< Centres and half sizes.
};

struct Angle {
    std::string_view name;
    dvec3 from, to;
    Term term;
    double radius;
};

void drawAngle(const Canvas& canvas, const dvec3& point, const Angle& angle, Labels* labels) {
    constexpr int kSegments = 20;
    const dvec3 from = unit(angle.from);
    const double radians = angleOf(glm::dot(from, unit(angle.to)));
    const dvec3 across = unit(angle.to - from * glm::dot(from, angle.to));
    std::vector<dvec3> arc;
    for (int i = 0; i <= kSegments; ++i) {
        arc.push_back(point + angle.radius * (std::cos(radians * i / kSegments) * from +
                                              std::sin(radians * i / kSegments) * across));
    }
    const Color color = canvas.style.colors().of(angle.term);
    canvas.path(arc, color, 2);
    if (labels == nullptr || !canvas.inFront(arc[kSegments / 2])) return;
    const vec2 middle = canvas.toScreen(arc[kSegments / 2]);
    labels->draw(canvas,
                 RichText(canvas.style, TextSize::Small)
                     .bold(fmt::format("{} {:.0f}°", angle.name, glm::degrees(radians)), color),
                 middle, middle - canvas.toScreen(point));
}

bool takesPart(Arrow arrow, Term term, const Highlight& highlight) {
    if (term == Term::Diffuse) return arrow == Arrow::N || arrow == Arrow::L;
    return term != Term::Specular || arrow == highlight.from || arrow == highlight.to;
}

void drawVectors(const Canvas& canvas, const Scene& scene, const Illumination& lit, const LightShare* share,
                 double length, bool withAngles) {
    const ReflectionModel& model = modelOf(scene);
    const Highlight& highlight = model.highlight;
    const dvec3 point = lit.point.position;
    using NamedVector = std::pair<Arrow, dvec3>;
    std::vector<NamedVector> arrows{{Arrow::N, lit.N}, {Arrow::V, lit.V}};
    if (share != nullptr) arrows.emplace_back(Arrow::L, share->L);
    if (share != nullptr && hasHighlight(scene)) {
        arrows.insert(arrows.end(), {{Arrow::R, share->R}, {Arrow::H, share->H}});
    }

    const auto colorOf = [&](Arrow arrow) {
        return withAlpha(canvas.style.colors().of(arrow),
                         takesPart(arrow, canvas.style.highlighted, highlight) ? 1 : 0.45F);
    };
    for (const auto& [arrow, direction] : arrows) canvas.arrow(point, point + direction * length, colorOf(arrow), 2.5F);
    Labels labels;
    labels.keepClear(canvas.toScreen(point), canvas.style.px(9));
    for (const auto& [arrow, direction] : arrows) {
        if (!canvas.inFront(point + direction * length)) continue;
        const vec2 tip = canvas.toScreen(point + direction * length);
        const vec2 away = tip - canvas.toScreen(point);
        const vec2 beyond = glm::length(away) > 1 ? glm::normalize(away) * canvas.style.px(13) : vec2(0);
        labels.draw(canvas, RichText(canvas.style).bold(letterOf(arrow), colorOf(arrow)), tip + beyond, away);
    }
    if (share == nullptr) return;
    Labels* angleLabels = withAngles ? &labels : nullptr;
    drawAngle(canvas, point, {"θ", lit.N, share->L, Term::Diffuse, 0.72 * length}, angleLabels);
    if (!model.shines) return;
    if (highlight.from == Arrow::R)
        drawAngle(canvas, point, {"θ", lit.N, share->R, Term::Diffuse, 0.68 * length}, nullptr);
    const auto along = [&](Arrow arrow) { return std::ranges::find(arrows, arrow, &NamedVector::first)->second; };
    drawAngle(canvas, point,
              {highlight.angleName, along(highlight.from), along(highlight.to), Term::Specular, 0.5 * length},
              angleLabels);
}

void drawPolygon(const Canvas& canvas, const Explanation& surface, double length) {
    const auto likeTheFirst = [&](const BlendedVertex& vertex) {
        return vertex.point.normal == surface.vertices[0].point.normal;
    };
    if (surface.model == ShadingModel::Phong && std::ranges::all_of(surface.vertices, likeTheFirst)) {
        return;  // No blend to show.
    }
    std::vector<dvec3> outline;
    if (surface.model == ShadingModel::Flat || surface.vertices.size() != 3) {
        outline = surface.outline;
    } else {
        for (const BlendedVertex& vertex : surface.vertices) outline.push_back(vertex.point.position);
    }
    outline.push_back(outline.front());
    canvas.path(outline, rgb(0xFFFFFF, 200), 1.2F);
    for (std::size_t i = 0; i < surface.vertices.size() && surface.model != ShadingModel::Flat; ++i) {
        const BlendedVertex& vertex = surface.vertices[i];
        const dvec3 position = vertex.point.position;
        if (!canvas.inFront(position)) continue;
        if (!vertex.light) {
            canvas.arrow(position, position + vertex.point.normal * 0.2 * length, rgb(0xFFFFFF, 170), 1);
            continue;
        }
        const vec2 at = canvas.toScreen(position);
        const bool roomy =
            glm::distance(at, canvas.toScreen(surface.vertices[(i + 1) % surface.vertices.size()].point.position)) >
            canvas.style.px(36);
        const dvec3 color = clampColor(vertex.light->terms.sum());
        const float radius = canvas.style.px(roomy ? 10 : 4);
        canvas.list.circle(at, radius, toColor(color));
        canvas.list.circle(at, radius, kWhite, 1.2F * canvas.style.scale);
        if (roomy) {
            canvas.list.centeredText(
                RichText(canvas.style, TextSize::Small).bold(std::to_string(i + 1), color.g > 0.55 ? kBlack : kWhite),
                at);
        }
    }
}

/// Shortens the arrows, within reason, until their tips are in the view.
double lengthThatFits(const Canvas& canvas, const Illumination& lit, const LightShare* share, double length) {
    const Viewpoint& viewpoint = canvas.viewpoint;
    const double margin = canvas.style.px(26);
    for (int tries = 0; tries < 6; ++tries, length *= 0.9) {
        const auto fits = [&](const dvec3& direction) {
            const dvec2 tip = viewpoint.pixelOf(lit.point.position + direction * length);
            return std::min({tip.x, tip.y, viewpoint.size.x - tip.x, viewpoint.size.y - tip.y}) > margin;
        };
        if (fits(lit.N) && (share == nullptr || (fits(share->L) && fits(share->R)))) break;
    }
    return length;
}

}  // namespace

void drawProbe(DisplayList& list, const Style& style, const Cell& cell, const ProbedPoint& probe, ProbeDetail detail) {
    const Explanation& surface = probe.surface();
    const Illumination& lit = probe.lighting();
    const Canvas canvas(list, style, cell);
    if (!canvas.inFront(lit.point.position) || cell.scene.output.channel == Channel::ShadowMap) return;

    const vec2 at = canvas.toScreen(surface.hit.position);
    list.circle(at, style.px(4), kBlack, style.px(3));
    list.circle(at, style.px(4), probe.visible ? kWhite : canvas.style.colors().dim, 1.5F * style.scale);
    if (detail == ProbeDetail::Ring) return;

    const double pixels = std::min(0.46 * cell.frame.size.x, 0.42 * cell.frame.size.y);
    const LightShare* share = probe.share();
    const double span = canvas.viewpoint.pixelSpan(canvas.viewpoint.depthOf(lit.point.position));
    const double length = lengthThatFits(canvas, lit, share, pixels * span);
    drawPolygon(canvas, surface, length);
    if (detail == ProbeDetail::Polygon && pixels < style.px(150)) return;
    if (share != nullptr && share->NdotL > 0 && surface.material.ks > 0 && modelOf(cell.scene).shines) {
        drawLobe(canvas, cell.scene, surface.material, lit, *share, 0.9 * length);
    }
    drawVectors(canvas, cell.scene, lit, share, length, length / span > style.px(75));
}

}  // namespace shadelab
