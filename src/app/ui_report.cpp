#include "app/ui_report.hpp"

#include "scene/scene_json.hpp"

namespace shadelab {

void UiReport::write(const ui::Workspace& workspace) {
    if (file_.empty()) return;
    if (std::exchange(fullRedraws_, workspace.renderer.fullRedraws()) != workspace.renderer.fullRedraws()) {
        redrawMilliseconds_.push_back(workspace.frameMilliseconds.back());
    }
    const Session& session = workspace.session;
    Json report = {{"frame", ++frames_},
                   {"frame_ms", workspace.frameMilliseconds},
                   {"redraw_ms", redrawMilliseconds_},
                   {"scene", toJson(session.scene)},
                   {"step", session.lesson() ? Json(session.stepIndex() + 1) : Json()},
                   {"unsaved", session.unsaved()},
                   {"dialog", !workspace.dialogs.empty()},
                   {"busy", workspace.task != nullptr || !workspace.renderer.refined()},
                   {"notices", Json::array()},
                   {"probe", nullptr}};
    for (const ui::Notice& notice : workspace.notices) report["notices"].push_back(notice.text);
    for (const auto& [name, box] : workspace.landmarks) {
        report["landmarks"][name] = {box.origin.x, box.origin.y, box.size.x, box.size.y};
    }
    if (const ui::ProbedView* probe = workspace.probe()) {
        const ivec2 pixel = workspace.renderer.cells()[workspace.cell].frame.origin + probe->pixel;
        const dvec3 position = probe->report.surface->hit.position;
        const Pixel drawn = probe->report.drawn;
        report["probe"] = {{"pixel", {pixel.x, pixel.y}},
                           {"position", {position.x, position.y, position.z}},
                           {"drawn", {drawn.r, drawn.g, drawn.b}},
                           {"agrees", probe->report.verdict == Verdict::Agrees}};
    }
    writeFileAtomically(file_, compactJson(report));
}

}  // namespace shadelab
