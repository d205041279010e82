#include "ui/dialogs/dialogs.hpp"
#include "ui/panel/control.hpp"
#include "ui/strips.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

float controlsWidth(float width) {
    return std::min(px(370), std::round(0.38F * width));
}

float textWidth(float width) {
    return width - controlsWidth(width) - px(52);
}

RichText textOf(const Step& step, Answer answer) {
    RichText text;
    if (!step.question) return text.markup(step.text);
    // The opening text describes the picture as it was before the answer changed it.
    if (answer == Answer::Hidden && !step.text.empty()) text.markup(step.text).plain("\n");
    text.bold("Predict: ", colors().warning).markup(step.question->ask);
    if (answer == Answer::Revealed) text.plain("\n").bold("Answer: ", colors().good).markup(step.question->answer);
    return text;
}

/// Of the lesson's name, the step's title and its text.
float heightOfText(const Step& step, TextSize size, float width) {
    const auto heightWith = [&](Answer answer) {
        return textOf(step, answer).resize(size).measure(textWidth(width)).y;
    };
    return RichText(TextSize::Large).bold(step.title).measure(textWidth(width)).y + px(26) +
           std::max(heightWith(Answer::Hidden), heightWith(Answer::Revealed));
}

/// Large wherever that leaves the picture its room.
TextSize sizeOfText(const Workspace& workspace, const Step& step, float width) {
    const float room = (workspace.presenting ? 0.31F : 0.21F) * ImGui::GetIO().DisplaySize.y;
    return heightOfText(step, TextSize::Large, width) <= room ? TextSize::Large : TextSize::Body;
}

/// Says whose a control is, where that is not plain.
std::string ownerOf(const Scene& scene, const Address& address) {
    const std::string& path = address.parameter->path;
    const bool placed = path.ends_with(".position") || path.ends_with(".direction") || path.ends_with(".size") ||
                        path.ends_with(".enabled") || path.ends_with(".type") || path.ends_with(".color");
    if (path.starts_with("lights.")) {
        return scene.lights.size() > 1 ? fmt::format("light {}", address.indices.item + 1) : placed ? "light" : "";
    }
    if (path.starts_with("objects.") && placed) {
        return scene.objects.size() > 1 ? fmt::format("object {}", address.indices.item + 1) : "object";
    }
    return path.starts_with("camera.") && placed ? "camera" : "";
}

void showNavigation(Workspace& workspace) {
    Session& session = workspace.session;
    const int index = session.stepIndex();
    const bool unanswered = session.awaitsAnswer();
    const bool last = index + 1 == std::ssize(session.lesson()->steps) && !unanswered;
    const bool changed = session.ownsLesson() && session.sceneUnsaved() && !workspace.presenting;
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    const float width = std::floor((widthLeft() + gap) / (changed ? 4.0F : 3.0F) - gap);
    if (changed) {
        if (button("keep", "Keep", Emphasis::Normal, width)) workspace.attempt([&] { session.keepChangesInStep(); });
        tooltip("Make the changes part of this step");
        ImGui::SameLine();
    }
    if (button("reset", "Reset", Emphasis::Normal, width)) session.goToStep(index);
    ImGui::SameLine();
    ImGui::BeginDisabled(index == 0 && session.answer() == Answer::Hidden);
    if (button("back", "‹ Back", Emphasis::Normal, width)) session.back();
    ImGui::EndDisabled();
    ImGui::SameLine();
    if (button("next", unanswered ? "Reveal" : last ? "Gallery" : "Next ›", Emphasis::Accent, width)) {
        last ? openGallery(workspace) : session.next();
    }
    workspace.mark("Next step");
}

}  // namespace

float lessonStripHeight(const Workspace& workspace, float width) {
    // That of the longest step, so that the picture keeps its size through the lesson.
    float height = 0;
    for (const Step& step : workspace.session.lesson()->steps) {
        const float text = heightOfText(step, sizeOfText(workspace, step, width), width);
        height = std::max(
            {height, text, static_cast<float>(step.controls.size() + 1) * ImGui::GetFrameHeightWithSpacing() + px(4)});
    }
    return std::min(height + px(22), 0.42F * ImGui::GetIO().DisplaySize.y);
}

void showLessonStrip(Workspace& workspace) {
    const Session& session = workspace.session;
    const Lesson& lesson = *session.lesson();
    const Step& step = *session.step();
    const float width = ImGui::GetWindowWidth();
    const vec2 start = cursor() + vec2(px(6), 0);

    ImGui::SetCursorScreenPos(im(start));
    ImGui::BeginGroup();
    RichText(TextSize::Small)
        .markup(lesson.title, colors().dim)
        .plain(fmt::format("   ·   {} of {}", session.stepIndex() + 1, lesson.steps.size()), colors().dim)
        .show(textWidth(width));
    RichText(TextSize::Large).bold(step.title).show(textWidth(width));
    textOf(step, session.answer()).resize(sizeOfText(workspace, step, width)).show(textWidth(width));
    ImGui::EndGroup();

    ImGui::SetCursorScreenPos({ImGui::GetWindowPos().x + width - controlsWidth(width) - px(12), start.y});
    ImGui::BeginGroup();
    for (const std::string& path : step.controls) {
        showControl(workspace, addressOf(path), ownerOf(workspace.scene(), addressOf(path)));
    }
    ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), ImGui::GetWindowHeight() - ImGui::GetFrameHeight() - px(11)));
    showNavigation(workspace);
    ImGui::EndGroup();
}

}  // namespace shadelab::ui
