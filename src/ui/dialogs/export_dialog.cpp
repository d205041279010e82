#include "base/limits.hpp"
#include "figures/figure.hpp"
#include "ui/dialogs/dialogs.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

class ExportDialog : public Dialog {
public:
    ExportDialog(const Workspace& workspace, ExportKind kind)
        : kind_(kind), options_{glm::max(workspace.picture.size, 1)} {}

    bool show(Workspace& workspace) override {
        dialogTitle(kind_ == ExportKind::Picture ? "Export a picture" : "Export an animation");
        const ivec2 window = glm::max(workspace.picture.size, 1);
        const std::array<ivec2, 4> sizes{window, 2 * window, ivec2(1920, 1080), ivec2(3840, 2160)};
        const std::vector<std::string> labels{"As shown", "Twice that", "1920×1080", "3840×2160"};
        const auto chosen = std::ranges::find(sizes, options_.size) - sizes.begin();
        if (const auto pressed = segmented("size", labels, static_cast<int>(chosen), widthLeft())) {
            options_.size = sizes[*pressed];
        }
        ImGui::SetNextItemWidth(px(180));
        ImGui::InputInt2("width and height", &options_.size.x);
        options_.size = glm::clamp(options_.size, 1, limits::kPictureSide);
        if (kind_ == ExportKind::Animation) {
            ImGui::SetNextItemWidth(px(180));
            ImGui::InputInt("frames in one loop", &frames_, 0);
            frames_ = std::clamp(frames_, 1, limits::kAnimationFrames);
        }
        bool transparent = options_.backdrop == Backdrop::Transparent;
        ImGui::Checkbox("transparent background", &transparent);
        options_.backdrop = transparent ? Backdrop::Transparent : Backdrop::Opaque;
        if (kind_ == ExportKind::Picture) {
            note("The PNG carries its scene. Drop it on the window to come back to this state.");
        } else {
            note(workspace.session.motion.any()
                     ? "What is moving now is written as numbered PNGs."
                     : "Nothing is moving, so one turn of the turntable is written as numbered PNGs.");
        }

        const auto pressed = dialogButtons(workspace, {"Export…", "Cancel"});
        if (pressed == 0) {
            chooseFile(workspace, {"Export to",
                                   FilePurpose::Save,
                                   {".png"},
                                   kind_ == ExportKind::Picture ? "picture.png" : "frame.png",
                                   [&workspace, dialog = *this](const Path& file) { dialog.start(workspace, file); }});
        }
        return !pressed;
    }

private:
    void start(Workspace& workspace, const Path& file) const {
        const Scene scene = workspace.scene();
        const auto report = [&workspace](const std::string& what) {
            return [&workspace, what] { workspace.notify(Severity::Info, "Wrote " + what); };
        };
        if (kind_ == ExportKind::Picture) {
            const auto save = [&workspace, scene, options = options_, file](int) {
                workspace.studio.save(scene, options, file);
            };
            workspace.task = countedTask("Exporting", 1, save, report(toUtf8(file)));
            return;
        }
        const Motion motion = workspace.session.motion.any() ? workspace.session.motion : Motion{.turntable = true};
        const auto save = [&workspace, scene, motion, options = options_, file, count = frames_](int frame) {
            workspace.studio.saveFrame(scene, motion, options, file, frame, count);
        };
        const auto begin = [&workspace, save, count = frames_,
                            done = report(fmt::format("{} frames, from {}", frames_, toUtf8(frameFile(file, 0))))] {
            workspace.task = countedTask("Exporting frames", count, save, done);
        };
        if (std::error_code ignored; !std::filesystem::exists(frameFile(file, 0), ignored)) return begin();
        ask(workspace, "Replace the frames?", toUtf8(frameFile(file, 0)) + " exists.",
            {{"Replace", begin}, {"Cancel", {}}});
    }

    ExportKind kind_;
    FigureOptions options_;
    int frames_ = 120;
};

}  // namespace

void openExport(Workspace& workspace, ExportKind kind) {
    workspace.dialogs.push_back(std::make_unique<ExportDialog>(workspace, kind));
}

}  // namespace shadelab::ui
