#include "lessons/lesson_file.hpp"
#include "ui/dialogs/dialogs.hpp"
#include "ui/file_actions.hpp"
#include "ui/widgets/widgets.hpp"

namespace shadelab::ui {
namespace {

constexpr ivec2 kThumbnailSize{480, 260};

class Gallery : public Dialog {
public:
    float width() const override { return 1200; }

    bool show(Workspace& workspace) override {
        const auto lessons = builtInLessons();
        drawNextThumbnail(workspace);
        dialogTitle("Lessons");
        const int columns = std::max(static_cast<int>(widthLeft() / px(215)), 1);
        const float gap = px(10);
        const float cardWidth = std::floor((widthLeft() + gap) / static_cast<float>(columns) - gap);
        std::optional<int> chosen;
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(gap, gap));
        for (int i = 0; i < std::ssize(lessons); ++i) {
            if (i % columns != 0) ImGui::SameLine();
            if (showCard(workspace, i, cardWidth)) chosen = i;
        }
        ImGui::PopStyleVar();
        if (chosen) startLesson(workspace, lessons[*chosen]);
        return !dialogButtons(workspace, {"Close"}) && !chosen;
    }

private:
    /// One a frame, so that the gallery opens at once.
    static void drawNextThumbnail(Workspace& workspace) {
        const int index = static_cast<int>(workspace.thumbnails.size());
        if (index == std::ssize(builtInLessons())) return;
        const Lesson& lesson = builtInLessons()[index];
        Image thumbnail({1, 1});
        workspace.attempt([&] {
            workspace.studio.draw(sceneOfStep(lesson, lesson.coverStep), {kThumbnailSize});
            thumbnail = workspace.studio.renderer.picture();
        });
        workspace.thumbnails[index] = workspace.host.makeTexture(thumbnail);
        workspace.needFrameIn(0);
    }

    static bool showCard(Workspace& workspace, int index, float width) {
        const ScopedId id(index);
        const Lesson& lesson = builtInLessons()[index];
        const vec2 start = cursor();
        const vec2 picture{width, std::round(width * kThumbnailSize.y / kThumbnailSize.x)};
        ImGui::PushStyleColor(ImGuiCol_Button, colors().raised);
        const bool pressed = ImGui::Button("##card", im(picture + vec2(0, px(50))));
        ImGui::PopStyleColor();
        if (index == 0) ImGui::SetItemDefaultFocus();
        workspace.mark("lesson " + lesson.name);
        tooltip(fmt::format("{}\n{} steps", lesson.summary, lesson.steps.size()));
        if (workspace.thumbnails.contains(index)) {
            drawList().AddImageRounded(workspace.thumbnails[index], im(start), im(start + picture), {0, 0}, {1, 1},
                                       IM_COL32_WHITE, px(4), ImDrawFlags_RoundCornersTop);
        }
        const RichText title = RichText().bold(lesson.title);
        const float titleWidth = width - px(38);
        const float top = picture.y + (px(50) - title.measure(titleWidth).y) / 2;
        RichText().bold(std::to_string(index + 1), colors().dim).draw(drawList(), start + vec2(px(8), top));
        title.draw(drawList(), start + vec2(px(32), top), titleWidth);
        return pressed;
    }
};

}  // namespace

void openGallery(Workspace& workspace) {
    workspace.settings.gallerySeen = true;
    workspace.dialogs.push_back(std::make_unique<Gallery>());
}

}  // namespace shadelab::ui
