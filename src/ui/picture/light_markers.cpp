#include "ui/picture/light_markers.hpp"

#include "lighting/area_light.hpp"

namespace shadelab::ui {
namespace {

constexpr double kDialHole = 0.5;  // Keeps markers off the subject.

dvec2 dialRadii(const Viewpoint& viewpoint) {
    return glm::max(viewpoint.size / 2.0 - static_cast<double>(px(14)), 1.0);
}

struct Marker {
    dvec2 place;  ///< In the view.
    bool onDial;
};

Marker markerOf(const Light& light, const Camera& camera, const Viewpoint& viewpoint) {
    if (light.type != LightType::Directional && viewpoint.depthOf(light.position) > viewpoint.nearPlane) {
        const dvec2 place = viewpoint.pixelOf(light.position);
        if (place == glm::clamp(place, dvec2(0), viewpoint.size)) return {place, false};
    }
    const dvec3 toLight =
        unit(light.type == LightType::Directional ? -light.direction : light.position - camera.target);
    const dvec3 bearing = unit({glm::dot(toLight, viewpoint.right), -glm::dot(toLight, viewpoint.up), 0});
    const double angle = std::acos(glm::clamp(-glm::dot(toLight, viewpoint.forward), -1.0, 1.0));
    return {viewpoint.size / 2.0 +
                dvec2(bearing) * std::lerp(kDialHole, 1.0, std::sqrt(angle / kPi)) * dialRadii(viewpoint),
            true};
}

dvec3 directionFromDial(dvec2 place, const Viewpoint& viewpoint) {
    const dvec2 offset = (place - viewpoint.size / 2.0) / dialRadii(viewpoint);
    const double angle = kPi * std::pow(glm::clamp((glm::length(offset) - kDialHole) / (1 - kDialHole), 0.05, 0.99), 2);
    return std::sin(angle) * unit(offset.x * viewpoint.right - offset.y * viewpoint.up) -
           std::cos(angle) * viewpoint.forward;
}

ImU32 colorOf(const Light& light, double alpha = 1) {
    const double brightest = std::max({light.color.r, light.color.g, light.color.b, 1e-6});
    return toImColor(light.enabled ? glm::mix(light.color / brightest, dvec3(1), 0.15) : dvec3(0.45), alpha);
}

void drawPanel(const Canvas& canvas, const Light& light) {
    const std::array<dvec3, 4> corners = LightPoints(light, 1).corners();
    std::array<ImVec2, 4> quad;
    for (int i = 0; i < 4; ++i) {
        if (!canvas.inFront(corners[i])) return;
        quad[i] = im(canvas.toScreen(corners[i]));
    }
    const bool facing = glm::dot(light.direction, canvas.viewpoint.eye - light.position) > 0;
    for (const float glow : {16.0F, 10.0F, 5.0F}) {
        for (int i = 0; i < 4; ++i) drawList().AddLine(quad[i], quad[(i + 1) % 4], colorOf(light, 0.09), px(glow));
    }
    drawList().AddQuadFilled(quad[0], quad[1], quad[2], quad[3], colorOf(light, facing ? 0.95 : 0.55));
    drawList().AddQuad(quad[0], quad[1], quad[2], quad[3], colorOf(light), px(1.5F));
}

void drawCone(const Canvas& canvas, const Light& light, double length, double degrees, ImU32 color) {
    const double angle = glm::radians(degrees);
    const auto rim = circle(light.position + unit(light.direction) * length * std::cos(angle), light.direction,
                            length * std::sin(angle));
    canvas.path(rim, color, 1.5F);
    for (std::size_t i = 0; i + 1 < rim.size(); i += 8) canvas.line(light.position, rim[i], color, 1);
}

void drawReach(const Canvas& canvas, const Scene& scene, const Light& light) {
    if (light.type == LightType::Area) drawPanel(canvas, light);
    if (light.type == LightType::Spot && scene.overlays.cones) {
        const double length = glm::distance(light.position, scene.camera.target);
        drawCone(canvas, light, length, light.outerAngle, colorOf(light, 0.45));
        if (light.innerAngle < light.outerAngle) drawCone(canvas, light, length, light.innerAngle, colorOf(light, 0.8));
    }
    if (light.type != LightType::Directional && light.range > 0 && scene.overlays.ranges) {
        for (int axis = 0; axis < 3; ++axis) {
            canvas.path(circle(light.position, dmat3(1)[axis], light.range), colorOf(light, 0.55), 1.5F);
        }
    }
}

void drawMarker(const Canvas& canvas, const Light& light, const Marker& marker, bool selected) {
    ImDrawList& list = drawList();
    const vec2 at = canvas.origin + vec2(marker.place);
    list.AddCircleFilled(im(at), px(12), IM_COL32(10, 11, 15, 110));
    if (marker.onDial) {
        list.AddCircle(im(at), px(4.5F), colorOf(light), 0, 1.8F * theme().scale);
    } else {
        list.AddCircleFilled(im(at), px(5.5F), colorOf(light));
    }
    for (int ray = 0; ray < 8 && light.enabled; ++ray) {
        const vec2 along(std::cos(ray * kPi / 4), std::sin(ray * kPi / 4));
        list.AddLine(im(at - 0.5F + along * px(7.5F)), im(at - 0.5F + along * px(11)), colorOf(light),
                     1.5F * theme().scale);
    }
    if (selected) list.AddCircle(im(at), px(14), withAlpha(pictureColors().accent, 0.9F), 0, 1.5F * theme().scale);
    if (marker.onDial || light.type == LightType::Point) return;
    const double length = px(42) * canvas.viewpoint.pixelSpan(canvas.viewpoint.depthOf(light.position));
    canvas.arrow(light.position + unit(light.direction) * length * 0.35,
                 light.position + unit(light.direction) * length, colorOf(light), 1.5F);
}

}  // namespace

void drawLights(const Workspace& workspace, const Cell& cell, bool withMarkers) {
    const Canvas canvas(cell, workspace.picture.origin);
    const Scene& scene = cell.scene;
    if (scene.output.channel == Channel::ShadowMap) return;
    for (int i = 0; i < std::ssize(scene.lights); ++i) {
        const Light& light = scene.lights[i];
        if (light.enabled) drawReach(canvas, scene, light);
        const Marker marker = markerOf(light, scene.camera, canvas.viewpoint);
        if (withMarkers || (!marker.onDial && light.enabled)) {
            drawMarker(canvas, light, marker, withMarkers && i == workspace.light && scene.lights.size() > 1);
        }
    }
}

std::optional<LightGrip> lightUnderMouse(const Workspace& workspace, const Cell& cell) {
    const Viewpoint viewpoint(cell.scene.camera, cell.frame.size);
    std::optional<LightGrip> nearest;
    for (int i = 0; i < std::ssize(cell.scene.lights); ++i) {
        const Marker marker = markerOf(cell.scene.lights[i], cell.scene.camera, viewpoint);
        const vec2 offset = vec2(marker.place) + vec2(workspace.picture.origin + cell.frame.origin) - mouse();
        if (glm::length(offset) < (nearest ? glm::length(nearest->offset) : px(14))) {
            nearest = {i, marker.onDial, offset};
        }
    }
    return nearest;
}

void dragLight(Workspace& workspace, const Cell& cell, const LightGrip& grip) {
    if (grip.light >= std::ssize(cell.scene.lights)) return;
    const Light& light = cell.scene.lights[grip.light];
    const Camera& camera = cell.scene.camera;
    const Viewpoint viewpoint(camera, cell.frame.size);
    const dvec2 place = mouse() + grip.offset - vec2(workspace.picture.origin + cell.frame.origin);
    const auto set = [&](const char* key, const dvec3& value) {
        workspace.setForView(cell.view, addressOf(fmt::format("lights.{}.{}", grip.light, key)), value);
    };
    if (light.type == LightType::Directional) return set("direction", -directionFromDial(place, viewpoint));

    const double distance = glm::distance(light.position, camera.target);
    const dvec3 position = grip.onDial ? camera.target + distance * directionFromDial(place, viewpoint)
                                       : viewpoint.rayThrough(place).at(viewpoint.depthOf(light.position));
    const dvec3 aim =
        light.position +
        unit(light.direction) * std::max(glm::dot(unit(light.direction), camera.target - light.position), distance / 2);
    set("position", position);
    if (aim != position) set("direction", unit(aim - position));
}

}  // namespace shadelab::ui
