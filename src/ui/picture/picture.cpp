#include "ui/picture/picture.hpp"

#include "scene/edits.hpp"
#include "scene/overrides.hpp"
#include "ui/picture/annotations.hpp"
#include "ui/picture/camera_moves.hpp"
#include "ui/picture/probing.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>
#include <utility>

namespace shadelab::ui {
namespace {

constexpr double kWheelRest = 0.3;  // Seconds without the wheel that end its undo step.
constexpr double kStutterMilliseconds = 70;
constexpr double kSmoothMilliseconds = 35;
constexpr float kDegreesPerPixel = 0.35F;

ivec2 mouseInPicture(const Workspace& workspace) {
    return ivec2(glm::floor(glm::max(mouse(), -1e5F))) - workspace.picture.origin;
}

bool nearDivider(const Workspace& workspace) {
    const Rect picture = workspace.picture;
    const double divider = picture.origin.x + workspace.scene().wipe * picture.size.x;
    return layoutInForce(workspace.scene()) == Layout::Wipe && std::abs(mouse().x - divider) < px(12);
}

bool nearProbe(const Workspace& workspace, int cell) {
    if (cell >= std::ssize(workspace.probes) || !workspace.probes[cell]) return false;
    const vec2 probe = workspace.renderer.cells()[cell].frame.origin + workspace.probes[cell]->pixel;
    return glm::distance(probe, vec2(mouseInPicture(workspace))) < px(14);
}

void showMotionButtons(Workspace& workspace) {
    Session& session = workspace.session;
    const Rect picture = workspace.picture;
    ImGui::SetCursorScreenPos({static_cast<float>(picture.origin.x) + px(8),
                               static_cast<float>(picture.end().y) - ImGui::GetFrameHeight() - px(8)});
    const auto toggle = [&](const char* label, bool& on) {
        if (button(label, label, on ? Emphasis::Accent : Emphasis::Normal)) {
            on = !on;
            session.paused = false;
        }
        workspace.mark(label);
        ImGui::SameLine();
    };
    if (!session.lesson() && !workspace.presenting) {
        toggle("Turntable", session.motion.turntable);
        toggle("Orbit light", session.motion.orbitingLight);
    }
    if (session.motion.any()) {
        if (button("pause", session.paused ? "Play" : "Pause", Emphasis::Normal, px(64))) {
            session.paused = !session.paused;
        }
        workspace.mark("Pause");
        ImGui::SameLine();
    }
    if (session.motion.tween && !session.lesson()) {
        if (button("stop", "Stop")) session.motion.tween.reset();
        ImGui::SameLine();
    }
    const RichText hint = RichText(TextSize::Small, pictureColors())
                              .plain("Click a surface to see why it has that colour", pictureColors().dim);
    const float width = hint.measure().x + px(30);
    if (!workspace.inspector && !session.lesson() && !workspace.presenting && session.scene.views.size() <= 4 &&
        width < widthLeft()) {
        drawPlate(hint, {static_cast<float>(picture.end().x) - width / 2, cursor().y + ImGui::GetFrameHeight() / 2});
    }
}

}  // namespace

bool Picture::busy() const {
    return drag_ != Drag::None || ImGui::GetTime() - lastWheel_ < kWheelRest;
}

void Picture::hover(Workspace& workspace, int cell) {
    const ImGuiIO& io = ImGui::GetIO();
    const Cell& view = workspace.renderer.cells()[cell];
    if (nearDivider(workspace)) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    } else if (const auto grip = lightUnderMouse(workspace, view)) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        tooltip(fmt::format("Light {}. Drag to move it.{}", grip->light + 1,
                            grip->onDial ? " It is outside the picture, in this direction." : ""));
    } else if (nearProbe(workspace, cell)) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    }

    const bool follows = workspace.inspector == InspectorTab::Pixels ? !workspace.magnifierHeld : !workspace.anchor;
    const bool scrolled = io.MouseWheel != 0 || io.MouseWheelH != 0;
    if (follows && fromIm(io.MouseDelta) != vec2(0) && layoutInForce(workspace.scene()) != Layout::Difference) {
        workspace.cell = cell;
    }
    if (follows && workspace.inspector == InspectorTab::Pixels) {
        workspace.magnifiedPlace =
            (dvec2(mouseInPicture(workspace) - view.frame.origin) + 0.5) / dvec2(view.frame.size);
    }
    if (!scrolled) return;
    lastWheel_ = ImGui::GetTime();
    moveCamera(workspace, [&](Camera& camera) {
        if (io.KeyShift) {
            return pan(camera, dvec2(io.MouseWheelH, io.MouseWheel) * static_cast<double>(px(24)), view.frame.size);
        }
        zoom(camera, std::pow(0.9, io.MouseWheel));
        if (io.MouseWheelH != 0) orbit(camera, {-6 * io.MouseWheelH, 0});
    });
}

void Picture::press(Workspace& workspace, int cell) {
    const ImGuiIO& io = ImGui::GetIO();
    const auto grip = lightUnderMouse(workspace, workspace.renderer.cells()[cell]);
    if (layoutInForce(workspace.scene()) != Layout::Difference) workspace.cell = cell;
    moved_ = false;
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left) || io.KeyShift) {
        drag_ = Drag::Pan;
    } else if (io.KeyAlt) {
        drag_ = Drag::Zoom;
    } else if (nearDivider(workspace)) {
        drag_ = Drag::Divider;
    } else if (io.KeyCtrl || nearProbe(workspace, cell)) {
        drag_ = Drag::Probe;
    } else if (grip) {
        drag_ = Drag::Light;
        grip_ = *grip;
        workspace.light = grip->light;
    } else {
        drag_ = Drag::Orbit;
    }
}

void Picture::drag(Workspace& workspace) {
    vec2 delta = fromIm(ImGui::GetIO().MouseDelta);
    if (!moved_) {
        // A hand moves a little in a click, and that must not turn the camera.
        for (const int pressed : {ImGuiMouseButton_Left, ImGuiMouseButton_Right, ImGuiMouseButton_Middle}) {
            if (ImGui::IsMouseDown(pressed)) delta = fromIm(ImGui::GetMouseDragDelta(pressed, px(4)));
        }
        moved_ = delta != vec2(0);
    }
    if (delta == vec2(0)) return;
    const Cell& cell = workspace.renderer.cells()[workspace.cell];
    const vec2 degrees = delta * kDegreesPerPixel / theme().scale;
    switch (drag_) {
        case Drag::Orbit: return moveCamera(workspace, [&](Camera& camera) { orbit(camera, {-degrees.x, degrees.y}); });
        case Drag::Pan: return moveCamera(workspace, [&](Camera& camera) { pan(camera, delta, cell.frame.size); });
        case Drag::Zoom:
            return moveCamera(workspace, [&](Camera& camera) { zoom(camera, std::pow(1.015, degrees.y)); });
        case Drag::Light: return dragLight(workspace, cell, grip_);
        case Drag::Probe:
            if (probeAt(workspace, workspace.cell, mouseInPicture(workspace) - cell.frame.origin)) {
                workspace.magnifiedPoint.reset();
            }
            return;
        case Drag::Divider:
            workspace.scene().wipe =
                std::clamp(static_cast<double>(mouseInPicture(workspace).x) / workspace.picture.size.x, 0.0, 1.0);
            return;
        case Drag::None: return;
    }
}

void Picture::release(Workspace& workspace) {
    const bool clicked = !moved_ && (drag_ == Drag::Orbit || drag_ == Drag::Probe);
    const bool probed = clicked || drag_ == Drag::Probe;
    drag_ = Drag::None;
    const Cell& cell = workspace.renderer.cells()[workspace.cell];
    const ivec2 pixel = mouseInPicture(workspace) - cell.frame.origin;
    if (clicked && workspace.inspector == InspectorTab::Pixels) {
        workspace.magnifierHeld = true;
        workspace.magnifiedPoint.reset();
        workspace.magnifiedPlace = (dvec2(pixel) + 0.5) / dvec2(cell.frame.size);
        return;
    }
    if (clicked && !probeAt(workspace, workspace.cell, pixel)) {
        workspace.anchor.reset();
        workspace.row = (pixel.y + 0.5) / cell.frame.size.y;
    }
    if (!probed || !workspace.anchor) return;
    workspace.object = workspace.anchor->object;
    if (!workspace.inspector) workspace.inspector = InspectorTab::Probe;
}

void Picture::takeMouse(Workspace& workspace) {
    ImGui::SetCursorScreenPos(im(workspace.picture.origin));
    ImGui::InvisibleButton(
        "##picture", im(glm::max(workspace.picture.size, 1)),
        ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight | ImGuiButtonFlags_MouseButtonMiddle);
    workspace.mark("picture");
    if (workspace.renderer.cells().empty()) {
        drag_ = Drag::None;
        return;
    }
    const auto cell = cellAt(workspace.renderer.cells(), mouseInPicture(workspace));
    if (ImGui::IsItemActivated() && cell) {
        press(workspace, *cell);
    } else if (drag_ != Drag::None) {
        ImGui::IsItemActive() ? drag(workspace) : release(workspace);
    } else if (ImGui::IsItemHovered() && cell) {
        hover(workspace, *cell);
    }
}

int Picture::coarseness(const Workspace& workspace) {
    const bool dragging = busy() || (ImGui::IsAnyItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left));
    if (!dragging || drag_ == Drag::Probe || drag_ == Drag::Divider || workspace.inspector == InspectorTab::Pixels) {
        slowFrames_ = 0;
        return coarseness_ = 1;
    }
    const double last = timed_ && coarseness_ == 1 ? workspace.frameMilliseconds.back() : 0;
    if (timed_) slowFrames_ = last > kStutterMilliseconds ? slowFrames_ + 1 : 0;
    if (slowFrames_ >= 2 && coarseness_ == 1) {
        coarseness_ = std::min(static_cast<int>(std::ceil(std::sqrt(last / kSmoothMilliseconds))), 4);
    }
    return coarseness_;
}

void Picture::reportProblems(Workspace& workspace) {
    Warnings warnings;
    for (int i = 0; i < std::ssize(workspace.renderer.cells()); ++i) {
        Warnings all = workspace.renderer.world(i).warnings;
        for (const std::string& missing : workspace.renderer.world(i).missing) all.push_back(missing);
        for (const std::string& warning : all) {
            if (std::ranges::count(warned_, warning) == 0) workspace.notify(Severity::Warning, warning);
            warnings.push_back(warning);
        }
    }
    warned_ = std::move(warnings);

    const std::string& error = workspace.renderer.shaderError();
    if (error == shaderError_) return;
    std::erase_if(workspace.notices, [&](const Notice& notice) { return notice.text == shaderError_; });
    shaderError_ = error;
    if (!error.empty() && workspace.inspector != InspectorTab::Shader) workspace.notify(Severity::Error, error);
}

void Picture::render(Workspace& workspace) {
    Renderer& renderer = workspace.renderer;
    const DrawOptions options{.quality = Quality::Draft, .coarseness = coarseness(workspace)};
    const int compilations = renderer.compilations();
    bool changed = false;
    const auto draw = [&] {
        validate(workspace.scene());
        changed = renderer.draw(workspace.assets.load(workspace.scene(), workspace.picture.size), options);
    };
    if (!workspace.attempt(draw)) {
        workspace.scene() = drawn_;  // An edit that cannot be drawn is taken back, with the reason on show.
        workspace.attempt(draw);
    }
    timed_ = changed && compilations == renderer.compilations() && !workspace.frameMilliseconds.empty();
    if (!renderer.refined() && !changed && !busy() && !workspace.session.moving() && !ImGui::IsAnyMouseDown()) {
        changed = workspace.attempt([&] { renderer.refine(std::chrono::milliseconds(40)); });
        if (!changed) renderer.forget();
    }
    if (!renderer.refined()) workspace.needFrameIn(0);
    if (busy()) workspace.needFrameIn(kWheelRest);

    workspace.cell = std::min(workspace.cell, std::max(static_cast<int>(renderer.cells().size()) - 1, 0));
    if (std::exchange(beginnings_, workspace.session.beginnings()) != workspace.session.beginnings()) {
        setUpStep(workspace);
    }
    if (changed || probed_ != workspace.anchor || workspace.probes.size() != renderer.cells().size()) {
        updateProbes(workspace, !renderer.refined() || options.coarseness > 1);
    }
    probed_ = workspace.anchor;
    drawn_ = workspace.scene();
    reportProblems(workspace);
}

void Picture::show(Workspace& workspace) {
    showMotionButtons(workspace);
    takeMouse(workspace);
    render(workspace);
    if (!workspace.renderer.cells().empty()) drawAnnotations(workspace);
}

}  // namespace shadelab::ui
