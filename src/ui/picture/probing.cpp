#include "ui/picture/probing.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

Viewpoint viewpointOf(const Cell& cell) {
    return {cell.scene.camera, cell.frame.size};
}

bool probeThrough(Workspace& workspace, int index, dvec2 place) {
    const Cell& cell = workspace.renderer.cells()[index];
    const World& world = workspace.renderer.world(index);
    const auto hit = visibleHit(hitsThrough(world, viewpointOf(cell), place), cell.scene.output, viewpointOf(cell));
    if (!hit) return false;
    workspace.anchor = anchorAt(world, *hit);
    workspace.cell = index;
    workspace.vertex.reset();
    return true;
}

ivec2 withinView(const Cell& cell, dvec2 place) {
    return glm::clamp(glm::floor(place), dvec2(0), dvec2(glm::max(cell.frame.size - 1, 0)));
}

int cellOfView(const Workspace& workspace, int view) {
    const std::vector<Cell>& cells = workspace.renderer.cells();
    const auto found = std::ranges::find(cells, view, &Cell::view);
    return found == cells.end() ? 0 : static_cast<int>(found - cells.begin());
}

}  // namespace

bool probeAt(Workspace& workspace, int cell, ivec2 pixel) {
    return probeThrough(workspace, cell, pixelCenter(pixel, workspace.renderer.cells()[cell].scene.output));
}

void updateProbes(Workspace& workspace, bool pictureIsDraft) {
    const std::vector<Cell>& cells = workspace.renderer.cells();
    workspace.probes.assign(cells.size(), std::nullopt);
    for (int i = 0; i < std::ssize(cells) && workspace.anchor; ++i) {
        const Scene& scene = cells[i].scene;
        const World& world = workspace.renderer.world(i);
        const Viewpoint viewpoint = viewpointOf(cells[i]);
        const auto sighting = findAnchor(*workspace.anchor, scene.output, world, viewpoint);
        if (!sighting) continue;

        ProbedView probe{withinView(cells[i], sighting->place), sighting->visible, {}};
        if (probe.visible) {
            probe.report = reportPixel(scene, world, viewpoint, probe.pixel,
                                       workspace.renderer.read(i, {probe.pixel, {1, 1}}).pixels.front());
        }
        if (!probe.report.surface) {
            probe.visible = false;
            probe.report = {explain(scene, world, viewpoint, sighting->hit), std::nullopt, {}, Verdict::Hidden};
            if (scene.shading.reflection != Reflection::Custom) probe.report.prediction = probe.report.surface->color;
        } else if (pictureIsDraft && probe.report.prediction && probe.report.verdict != Verdict::Agrees) {
            probe.report.verdict = Verdict::Draft;
        }
        workspace.probes[i] = std::move(probe);
    }
}

void setUpStep(Workspace& workspace) {
    const Step* step = workspace.session.step();
    if (step == nullptr || workspace.renderer.cells().empty()) return;
    if (const auto& spot = step->probe) {
        const int cell = cellOfView(workspace, spot->view);
        probeThrough(workspace, cell, viewpointOf(workspace.renderer.cells()[cell]).pixelOf(spot->point));
    }
    if (const auto& spot = step->magnifier) {
        workspace.cell = cellOfView(workspace, spot->view);
        workspace.magnifiedPoint = spot->point;
        workspace.magnifierHeld = true;
    }
}

ivec2 magnifiedPixel(const Workspace& workspace) {
    const Cell& cell = workspace.renderer.cells()[workspace.cell];
    const auto& point = workspace.magnifiedPoint;
    const bool atPoint = point && viewpointOf(cell).depthOf(*point) > 0;
    return withinView(cell,
                      atPoint ? viewpointOf(cell).pixelOf(*point) : workspace.magnifiedPlace * dvec2(cell.frame.size));
}

int plottedRow(const Workspace& workspace) {
    const Cell& cell = workspace.renderer.cells()[workspace.cell];
    return workspace.probe() != nullptr ? workspace.probe()->pixel.y
                                        : withinView(cell, {0, workspace.row * cell.frame.size.y}).y;
}

}  // namespace shadelab::ui
