#include "ui/dialogs/gallery.hpp"

#include "lessons/lesson_file.hpp"
#include "ui/widgets/widgets.hpp"

namespace shadelab::ui {
namespace {

constexpr ivec2 kThumbnailSize{480, 260};

class Gallery : public Dialog {
public:
    Gallery(Thumbnails& thumbnails, Files& files) : thumbnails_(thumbnails), files_(files) {}

    float width() const override { return 1200; }

    bool show(DialogKey key) override {
        const auto lessons = builtInLessons();
        thumbnails_.drawNext();
        dialogTitle("Lessons");
        const int columns = std::max(static_cast<int>(widthLeft() / px(215)), 1);
        const float gap = px(10);
        const float cardWidth = std::floor((widthLeft() + gap) / static_cast<float>(columns) - gap);
        std::optional<int> chosen;
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(gap, gap));
        for (int i = 0; i < std::ssize(lessons); ++i) {
            if (i % columns != 0) ImGui::SameLine();
            if (showCard(i, cardWidth)) chosen = i;
        }
        ImGui::PopStyleVar();
        if (chosen) files_.startLesson(lessons[*chosen]);
        return !dialogButtons(key, {"Close"}) && !chosen;
    }

private:
    bool showCard(int index, float width) const {
        const ScopedId id(index);
        const Lesson& lesson = builtInLessons()[index];
        const vec2 start = cursor();
        const vec2 picture{width, std::round(width * kThumbnailSize.y / kThumbnailSize.x)};
        ImGui::PushStyleColor(ImGuiCol_Button, im(colors().raised));
        const bool pressed = ImGui::Button("##card", im(picture + vec2(0, px(50))));
        ImGui::PopStyleColor();
        if (index == 0) ImGui::SetItemDefaultFocus();
        mark("lesson " + lesson.name);
        tooltip(fmt::format("{}\n{} steps", lesson.summary, lesson.steps.size()));
        if (index < std::ssize(thumbnails_.drawn())) {
            drawList().AddImageRounded(thumbnails_.drawn()[index], im(start), im(start + picture), {0, 0}, {1, 1},
                                       IM_COL32_WHITE, px(4), ImDrawFlags_RoundCornersTop);
        }
        const RichText title = text().bold(lesson.title);
        const float titleWidth = width - px(38);
        const float top = picture.y + (px(50) - title.measure(titleWidth).y) / 2;
        draw(text().bold(std::to_string(index + 1), colors().dim), start + vec2(px(8), top));
        draw(title, start + vec2(px(32), top), titleWidth);
        return pressed;
    }

    Thumbnails& thumbnails_;
    Files& files_;
};

}  // namespace

void Thumbnails::drawNext() {
    if (drawn_.size() == builtInLessons().size()) return;
    const Lesson& lesson = builtInLessons()[drawn_.size()];
    Image thumbnail({1, 1});
    notices_.attempt([&] {
        figures_.draw(sceneOfStep(lesson, lesson.coverStep), kThumbnailSize);
        thumbnail = figures_.renderer.picture();
    });
    drawn_.push_back(host_.makeTexture(thumbnail));
    needFrameIn(0);
}

std::unique_ptr<Dialog> gallery(Thumbnails& thumbnails, Files& files) {
    return std::make_unique<Gallery>(thumbnails, files);
}

}  // namespace shadelab::ui
