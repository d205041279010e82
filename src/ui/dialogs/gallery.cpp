#include "ui/dialogs/gallery.hpp"

#include "lessons/lesson_file.hpp"
#include "ui/widgets/widgets.hpp"

namespace shadelab::ui {
namespace {

constexpr float kCardWidth = 140;  // The whole course then fits a window of 1280×720.

class Gallery : public Dialog {
public:
    Gallery(Thumbnails& thumbnails, Files& files, const Settings& settings) : thumbnails_(thumbnails), files_(files) {
        for (const Path& file : settings.lessons) {
            try {
                own_.emplace_back(loadLesson(file), file);
            } catch (const Error&) {
                continue;  // It stays in the settings, as its drive may come back.
            }
        }
    }

    float width() const override { return 1240; }

    bool show(DialogKey key) override {
        bool chosen = false;
        if (!own_.empty()) dialogTitle("Your lessons");
        showGrid(static_cast<int>(own_.size()), kCardWidth, [&](int i, float width) {
            const ScopedId id("own");
            const auto& [lesson, file] = own_[i];
            if (!showLesson(lesson, "", escapeMarkup(toUtf8(file)), width)) return;
            files_.open(file);
            chosen = true;
        });
        for (const CoursePart& part : kCourse) {
            const ScopedId id(part.first);
            dialogTitle(part.title);
            showGrid(part.count, kCardWidth, [&](int i, float width) {
                const int index = part.first + i;
                const Lesson& lesson = builtInLessons()[index];
                const bool pressed = showLesson(lesson, std::to_string(index + 1), lesson.summary, width);
                if (index == 0 && own_.empty()) ImGui::SetItemDefaultFocus();
                if (pressed) files_.startLesson(lesson);
                chosen = chosen || pressed;
            });
        }
        return !dialogButtons(key, {"Close"}) && !chosen;
    }

private:
    bool showLesson(const Lesson& lesson, const std::string& number, const std::string& about, float width) const {
        const bool pressed =
            showCard(thumbnails_, {number, lesson.title, [&] { return sceneOfStep(lesson, lesson.coverStep); }}, width);
        mark("lesson " + lesson.name);
        tooltip(fmt::format("{}\n{} step{}", about, lesson.steps.size(), lesson.steps.size() > 1 ? "s" : ""));
        return pressed;
    }

    Thumbnails& thumbnails_;
    Files& files_;
    std::vector<std::pair<Lesson, Path>> own_;
};

}  // namespace

std::unique_ptr<Dialog> gallery(Thumbnails& thumbnails, Files& files, const Settings& settings) {
    return std::make_unique<Gallery>(thumbnails, files, settings);
}

}  // namespace shadelab::ui
