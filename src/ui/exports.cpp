#include "ui/exports.hpp"

#include "base/limits.hpp"
#include "images/png.hpp"
#include "scene/scene_file.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

class ExportDialog : public Dialog {
public:
    using Use = std::function<void(const FigureOptions&, int frames)>;

    ExportDialog(const Lab& lab, ExportKind kind, Use use)
        : lab_(lab), kind_(kind), use_(std::move(use)), options_{glm::max(lab.loaded().size, 1)} {}

    bool show(DialogKey key) override {
        dialogTitle(kind_ == ExportKind::Picture ? "Export a picture" : "Export an animation");
        const ivec2 window = glm::max(lab_.loaded().size, 1);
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
            note(lab_.session.motion.any()
                     ? "What is moving now is written as numbered PNGs."
                     : "Nothing is moving, so one turn of the turntable is written as numbered PNGs.");
        }
        const auto pressed = dialogButtons(key, {"Export…", "Cancel"});
        if (pressed == 0) use_(options_, frames_);
        return !pressed;
    }

private:
    const Lab& lab_;
    ExportKind kind_;
    Use use_;
    FigureOptions options_;
    int frames_ = 120;
};

}  // namespace

void Exports::exportFigure(ExportKind kind) {
    dialogs_.open(std::make_unique<ExportDialog>(lab_, kind, [this, kind](const FigureOptions& options, int frames) {
        const auto save = [this, kind, options, frames](const Path& file) {
            kind == ExportKind::Picture ? savePicture(options, file) : saveAnimation(options, frames, file);
        };
        files_.choose({"Export to",
                       FilePurpose::Save,
                       {".png"},
                       kind == ExportKind::Picture ? "picture.png" : "frame.png",
                       save});
    }));
}

void Exports::savePicture(const FigureOptions& options, const Path& file) {
    const auto save = [this, scene = lab_.scene(), options, file](int) { figures_.save(scene, options, file); };
    dialogs_.start(countedTask("Exporting", 1, save, [this, file] { reportWritten(toUtf8(file)); }));
}

void Exports::saveAnimation(const FigureOptions& options, int frames, const Path& file) {
    const Motion motion = lab_.session.motion.any() ? lab_.session.motion : Motion{.turntable = true};
    const std::string first = toUtf8(frameFile(file, 0));
    const auto save = [this, scene = lab_.scene(), motion, options, file, frames](int frame) {
        figures_.saveFrame(scene, motion, options, file, frame, frames);
    };
    const auto done = [this, frames, first] { reportWritten(fmt::format("{} frames, from {}", frames, first)); };
    const auto begin = [this, save, frames, done] {
        dialogs_.start(countedTask("Exporting frames", frames, save, done));
    };
    if (std::error_code ignored; !std::filesystem::exists(frameFile(file, 0), ignored)) return begin();
    dialogs_.ask("Replace the frames?", first + " exists.", {{"Replace", begin}, {"Cancel", {}}});
}

void Exports::exportHandout(HandoutKind kind) {
    const Lesson& lesson = *lab_.session.lesson();
    const auto start = [this, handout = std::make_shared<Handout>(lesson, kind)](const Path& file) {
        const auto addStep = [this, handout](int step) { handout->addStep(figures_, step); };
        const auto write = [this, handout, file] {
            writeFileAtomically(file, handout->page());
            reportWritten(toUtf8(file));
        };
        dialogs_.start(countedTask("Exporting the handout", handout->stepCount(), addStep, write));
    };
    const Path name = pathFromUtf8((lesson.name.empty() ? "lesson" : lesson.name) + ".html");
    files_.choose({"Export the handout", FilePurpose::Save, {".html"}, name, start});
}

void Exports::askForScreenshot() {
    files_.choose({"Save a screenshot", FilePurpose::Save, {".png"}, "screenshot.png", [this](const Path& file) {
                       screenshotFile_ = file;
                   }});
}

void Exports::saveScreenshot(const Image& window, const Path& file) {
    lab_.notices.attempt([&] {
        writeFileAtomically(file, encodePng(window, formatScene(lab_.scene(), file.parent_path())));
        reportWritten(toUtf8(file));
    });
    needFrameIn(0);
}

}  // namespace shadelab::ui
