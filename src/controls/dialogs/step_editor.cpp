#include "base/limits.hpp"
#include "base/text.hpp"
#include "controls/commands.hpp"
#include "controls/dialogs/question_editor.hpp"
#include "controls/values.hpp"
#include "homework/measures.hpp"
#include "lessons/exercise.hpp"
#include "session/authoring.hpp"

#include <algorithm>

namespace shadelab::controls {
namespace {

/// The step as it would be kept now, with what is being looked into.
Step stepOnShow(const Lab& lab, Commands::StepEdit edit) {
    Step step;
    if (const Lesson* lesson = lab.session.lesson()) {
        const Scene before = sceneOfStep(*lesson, lab.session.stepIndex());
        step = edit == Commands::StepEdit::Add ? stepShowing(*lesson, lab.scene(), before) : *lab.session.step();
    }
    std::erase_if(step.controls, [&](const std::string& path) { return !addressOf(path).existsIn(lab.scene()); });
    const Inspection& inspection = lab.inspection;
    step.animation = lab.session.animator.motion.tween;
    // While a question waits, its diagram is not on show.
    if (!lab.withholds())
        step.plot = inspection.tab == InspectorTab::Plots ? std::optional(inspection.plot) : std::nullopt;
    step.focus = inspection.focus;
    step.exercise = inspection.tab == InspectorTab::Shader && canBeExercise(lab.scene());
    step.probe = lab.probeSpot();
    if (step.magnifier && step.magnifier->view >= std::ssize(lab.scene().views)) step.magnifier->view = 0;
    return step;
}

class StepEditor : public Dialog {
public:
    StepEditor(Lab& lab, Commands::StepEdit edit)
        : lab_(lab),
          adding_(edit == Commands::StepEdit::Add),
          lessonTitle_(lab.session.lesson() != nullptr ? lab.session.lesson()->title : "My lesson"),
          step_(stepOnShow(lab, edit)),
          question_(lab, step_),
          untouched_(typed()) {}

    bool holdsWork() const override { return typed() != untouched_; }

    Sheet describe() override {
        // Neither Enter nor a second Esc may lose it.
        if (askingToDiscard_) {
            return {"Discard what you typed?",
                    {},
                    {{"Discard", closing()}, accented("Keep editing", [this] { askingToDiscard_ = false; })}};
        }
        const auto finish = [this] { keep(); };
        const auto searchMenu = [this](const Use& use) -> Widget {
            const auto isNumber = [](const Address& address) { return componentCount(address.parameter->kind) == 1; };
            return Row{
                {fieldFor("value search", "find one, as by \"kd\"", valueSearch_),
                 Menu{"Vary a value…", [this, use, isNumber] { return found("vary ", valueSearch_, isNumber, use); }}}};
        };
        Widgets words = describeWords();
        append(words, describeControls());
        Widgets asked = question_.describe(step_, searchMenu);
        append(asked, describePreview());
        Widgets body{Columns{{words, asked}}};
        if (!refusal_.empty()) body.emplace_back("refusal", Label{escapeMarkup(refusal_), Tone::Warning});
        return {adding_ ? "Add this state as a step" : "Update this step",
                body,
                {accented(adding_ ? "Add" : "Update", finish),
                 {"Cancel", [this] { holdsWork() ? void(askingToDiscard_ = true) : close(); }}},
                940};
    }

private:
    using Typed = std::array<std::string, 6>;
    using Use = std::function<void(const Address&)>;

    Typed typed() const {
        return {lessonTitle_, step_.title, step_.text, question_.typed(), step_.notes, step_.reading};
    }

    void keep() {
        try {
            Step step = step_;
            Scene scene = lab_.scene();
            question_.apply(step, scene);
            (adding_ ? addStep : replaceStep)(lab_.session, step, lessonTitle_, scene);
            close();
        } catch (const Error& error) {
            refusal_ = error.what();
        }
    }

    Widgets describeWords() {
        TextField title = fieldFor("step title", "its title", step_.title);
        title.takesFocus = true;
        return {note("The lesson's title"),
                fieldFor("lesson title", "", lessonTitle_),
                note("The step"),
                title,
                fieldFor("step words", "its text, with **bold** and formulas such as $k_d$", step_.text, 4),
                fieldFor("step reading", "more for one who reads alone, with equations such as $$\\frac{a}{b}$$",
                         step_.reading, 3),
                note("Speaker notes, which the class never sees. N opens their window."),
                fieldFor("step notes", "", step_.notes, 3)};
    }

    Widgets describePreview() const {
        const auto filled = [this](const std::string& words) { return withNumbers(words, lab_.loaded(), step_.probe); };
        Widgets preview{Rule{}, note("As the class sees it"), Label{step_.title, Tone::Title},
                        Label{filled(step_.text)}};
        for (const std::string& line : question_.preview()) preview.emplace_back(Label{filled(line)});
        if (const std::string unknown = unknownCommandsNote(step_); !unknown.empty())
            preview.emplace_back(Label{escapeMarkup(unknown) + ".", Tone::Warning});
        return preview;
    }

    std::string labelOf(const Address& address) const {
        const std::string owner = ownerOf(lab_.scene(), address);
        return fmt::format("{}{}**{}**", owner, owner.empty() ? "" : " ", address.parameter->label);
    }

    /// Those that fit, and have the words of the search in them.
    Widgets found(const std::string& verb, const std::string& search, const std::function<bool(const Address&)>& fits,
                  const Use& use) const {
        Widgets items;
        for (const Parameter& parameter : parameters()) {
            if (parameter.kind == Kind::Code || parameter.scope == Scope::Part) continue;
            for (int item = 0; item < parameter.countIn(lab_.scene()); ++item) {
                const Address address{&parameter, {item}};
                const std::string path = address.path();
                const std::string label = fmt::format("{}   {}", labelOf(address), path);
                if (!address.mattersIn(lab_.scene()) || !fits(address) ||
                    lowerCase(label).find(lowerCase(search)) == std::string::npos) {
                    continue;
                }
                items.emplace_back(verb + path, Button{label, [use, address] { use(address); }});
            }
        }
        return items.empty() ? Widgets{note("No control has that in its name.")} : items;
    }

    Widgets controlsToAdd() {
        if (std::ssize(step_.controls) >= limits::kStepControls) return {note("The step has as many as it can have.")};
        return found(
            "add ", search_,
            [this](const Address& address) { return std::ranges::count(step_.controls, address.path()) == 0; },
            [this](const Address& address) { step_.controls.push_back(address.path()); });
    }

    Widgets describeControls() {
        Widgets widgets{Rule{}, heading("Its controls")};
        for (const std::string& path : step_.controls) {
            const auto remove = [this, path] { std::erase(step_.controls, path); };
            widgets.emplace_back(Row{
                {Button{.label = "×", .press = remove, .name = "Remove " + path}, Label{labelOf(addressOf(path))}}});
        }
        append(widgets, {Row{{fieldFor("control search", "find one, as by \"fog\"", search_),
                              Menu{"Add a control…", [this] { return controlsToAdd(); }}}},
                         note("The step also keeps the probe with its vectors, the diagram and an animated value, as "
                              "they are now.")});
        return widgets;
    }

    Lab& lab_;
    bool adding_;
    std::string lessonTitle_, search_, valueSearch_, refusal_;
    Step step_;
    QuestionEditor question_;
    Typed untouched_;
    bool askingToDiscard_ = false;
};

}  // namespace

void Commands::openStepEditor(StepEdit edit) {
    dialogs.open(std::make_unique<StepEditor>(lab, edit));
}

}  // namespace shadelab::controls
