#include "base/text.hpp"
#include "ui/dialogs/dialogs.hpp"
#include "ui/widgets/widgets.hpp"

#include <imgui_stdlib.h>

#include <algorithm>

namespace shadelab::ui {
namespace {

constexpr int kControls = 3;

class StepEditor : public Dialog {
public:
    StepEditor(const Workspace& workspace, StepEdit edit) : edit_(edit) {
        const Session& session = workspace.session;
        const std::optional<Lesson>& lesson = session.lesson();
        lessonTitle_ = lesson ? lesson->title : "My lesson";
        if (lesson) step_ = edit == StepEdit::Replace ? *session.step() : stepShowing(*lesson, session.scene);
        std::erase_if(step_.controls,
                      [&](const std::string& path) { return !addressOf(path).existsIn(session.scene); });
        step_.controls.resize(std::max<std::size_t>(step_.controls.size(), kControls));
        takeInspector(workspace);
        listControls(workspace);
    }

    float width() const override { return 600; }

    bool show(Workspace& workspace) override {
        dialogTitle(edit_ == StepEdit::Add ? "Add this state as a step" : "Update this step");
        ImGui::PushItemWidth(widthLeft());
        ImGui::InputTextWithHint("##lesson", "the lesson's title", &lessonTitle_);
        if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
        ImGui::InputTextWithHint("##title", "the step's title", &step_.title);
        textArea("##text", step_.text, {widthLeft(), px(64)});
        note(step_.text.empty() ? R"(The step's text. Write \*\*bold\*\*, and formulas such as \$k_d\$.)" : step_.text);
        ImGui::InputTextWithHint("##ask", "a question to predict, if any", &question_.ask);
        if (!question_.ask.empty()) ImGui::InputTextWithHint("##answer", "its answer", &question_.answer);
        ImGui::PopItemWidth();
        heading("Its controls");
        showControlLists();
        note("The step also keeps the probe, the plot and an animated value, as they are now.");

        const auto pressed = dialogButtons(workspace, {edit_ == StepEdit::Add ? "Add" : "Update", "Cancel"});
        return pressed == 0 ? !workspace.attempt([&] { finish(workspace.session); }) : !pressed;
    }

private:
    void takeInspector(const Workspace& workspace) {
        step_.animation = workspace.session.motion.tween;
        step_.plot = workspace.inspector == InspectorTab::Plots ? std::optional(workspace.plot) : std::nullopt;
        step_.probe.reset();
        if (const ProbedView* probe = workspace.probe()) {
            step_.probe = {probe->report.surface->hit.position, workspace.renderer.cells()[workspace.cell].view};
        }
        if (step_.magnifier && step_.magnifier->view >= std::ssize(workspace.scene().views)) step_.magnifier->view = 0;
        question_ = step_.question.value_or(Question{});
    }

    void listControls(const Workspace& workspace) {
        const Scene& scene = workspace.scene();
        const auto add = [&](const Address& address) {
            const bool listed = std::ranges::count(step_.controls, address.path()) > 0;
            if (!listed && (!address.mattersIn(scene) || address.parameter->kind == Kind::Code ||
                            address.parameter->path.starts_with("objects.#.materials"))) {
                return;
            }
            paths_.push_back(address.path());
            labels_.push_back(fmt::format("**{}**   {}", address.parameter->label, address.path()));
        };
        for (const Parameter& parameter : parameters()) {
            const std::size_t count = parameter.path.starts_with("lights.")    ? scene.lights.size()
                                      : parameter.path.starts_with("objects.") ? scene.objects.size()
                                                                               : 1;
            for (int item = 0; item < static_cast<int>(count); ++item) add({&parameter, {item}});
        }
    }

    void showControlLists() {
        ImGui::SetNextItemWidth(widthLeft());
        ImGui::InputTextWithHint("##filter", "narrow the lists, as by \"fog\" or \"shininess\"", &filter_);
        std::vector<std::string> paths;
        std::vector<std::string> labels;
        for (std::size_t i = 0; i < paths_.size(); ++i) {
            const bool kept = i == 0 || std::ranges::count(step_.controls, paths_[i]) > 0;
            if (!kept && lowerCase(labels_[i]).find(lowerCase(filter_)) == std::string::npos) continue;
            paths.push_back(paths_[i]);
            labels.push_back(labels_[i]);
        }
        for (int i = 0; i < kControls; ++i) {
            const ScopedId id(i);
            const auto chosen = std::ranges::find(paths, step_.controls[i]) - paths.begin();
            if (const auto pressed = dropdown("control", labels, static_cast<int>(chosen), widthLeft())) {
                step_.controls[i] = paths[*pressed];
            }
        }
    }

    void finish(Session& session) {
        Step step = step_;
        std::erase(step.controls, "");
        step.question = question_.ask.empty() ? std::nullopt : std::optional(question_);
        edit_ == StepEdit::Add ? session.addStep(step, lessonTitle_) : session.replaceStep(step, lessonTitle_);
    }

    StepEdit edit_;
    std::string lessonTitle_, filter_;
    Step step_;
    Question question_;
    std::vector<std::string> paths_{""}, labels_{"none"};
};

}  // namespace

void openStepEditor(Workspace& workspace, StepEdit edit) {
    workspace.dialogs.push_back(std::make_unique<StepEditor>(workspace, edit));
}

}  // namespace shadelab::ui
