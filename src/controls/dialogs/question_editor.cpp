#include "controls/dialogs/question_editor.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "homework/measures.hpp"
#include "lessons/exercise.hpp"
#include "lessons/question_json.hpp"
#include "scene/overrides.hpp"
#include "scene/queries.hpp"
#include "session/editing.hpp"
#include "session/typed_code.hpp"

namespace shadelab::controls {
namespace {

constexpr std::array kReferences{"lambert", "phong", "blinn"};
constexpr int kOwnSolution = kReferences.size();

NumberField numberFor(std::string name, double& number) {
    return {std::move(name), number, [&number](double typed) { number = typed; }};
}

Widget labelled(const char* name, double& number) {
    return Control{name, {numberFor(name, number)}};
}

Widget codeFor(const char* name, std::string& code) {
    return CodeField{name, code, {}, [&code](const std::string& typed) { code = typed; }, 7};
}

/// A value far from the target's, for the student to start from.
Value awayFrom(const Parameter& parameter, Value value) {
    if (parameter.kind == Kind::Switch) return value != Value(true);
    if (parameter.kind == Kind::Choice) return value == Value(0) ? 1 : 0;
    if (parameter.kind == Kind::Color) return dvec3(intensityOf(std::get<dvec3>(value)) > 0.6 ? 0.3 : 0.8);
    if (componentCount(parameter.kind) == 0) fail("{} cannot be a control of a picture to match", parameter.label);
    const SliderTrack track = SliderTrack::of(parameter);
    const double number = componentOf(value, 0);
    const bool placed = componentCount(parameter.kind) > 1 && parameter.range.low < 0;
    storeComponent(parameter, value, 0,
                   placed ? (std::abs(number) < 1 ? number + 2 : -number)
                          : track.tidied(track.numberAt(track.shareOf(number) < 0.5 ? 0.85 : 0.15)));
    return value;
}

}  // namespace

TextField fieldFor(std::string name, const char* hint, std::string& words, int rows) {
    return {std::move(name), hint, words, [&words](const std::string& text) { words = text; }, rows};
}

QuestionEditor::QuestionEditor(Lab& lab, const Step& step)
    : lab_(lab),
      kind_(step.exercise ? Kind::Code : static_cast<Kind>(step.question ? step.question->key.index() : 0)),
      question_(step.question.value_or(Question{})),
      points_(step.points),
      comparesAlready_(step.exercise || step.asks<MatchKey>()),
      keepsViews_(comparesAlready_),
      starter_(showsCode(lab.scene()) ? lab.loaded().views.back().ownCode() : starterCode("blank")),
      solution_(starter_) {
    if (const auto* key = step.key<NumberKey>()) number_ = *key;
    if (const auto* key = step.key<ChoiceKey>()) choices_ = *key;
    if (const auto* key = step.key<PlaceKey>()) place_ = *key;
    if (const auto* key = step.key<MatchKey>()) match_ = *key;
    if (const LoadedView& first = lab.loaded().views.front(); step.exercise && runsOwnCode(first.scene)) {
        solution_ = first.ownCode();
        reference_ = kOwnSolution;
    }
}

std::string QuestionEditor::typed() const {
    std::string all = join(std::array{question_.ask, question_.answer, starter_, solution_}, "\n");
    for (const ChoiceKey::Option& option : choices_.options) all += option.text + option.why;
    return all;
}

Widgets QuestionEditor::describeNumber(const Step& step) {
    Chooser source{"The right number",
                   {"A number that I give"},
                   number_.measure ? static_cast<int>(*number_.measure) + 1 : 0,
                   [this](int index) {
                       number_.measure = index > 0 ? std::optional(static_cast<Measure>(index - 1)) : std::nullopt;
                   }};
    for (std::size_t i = 0; i < measureNames().size(); ++i)
        source.labels.push_back(fmt::format("At the probe: {}", labelOf(static_cast<Measure>(i))));
    Widgets widgets{source};
    if (!number_.measure) {
        widgets.emplace_back(Control{
            "right number",
            {NumberField{"right number", number_.value.value_or(0), [this](double typed) { number_.value = typed; }}}});
    } else if (hasChannels(*number_.measure)) {
        widgets.emplace_back(Chooser{"Channel",
                                     {"Red", "Green", "Blue"},
                                     number_.channel,
                                     [this](int index) { number_.channel = index; },
                                     Chooser::Look::Segments});
    }
    if (number_.measure && !step.probe)
        widgets.emplace_back(Label{"There is no probe. Cancel, and click the point first.", Tone::Warning});
    widgets.push_back(labelled("tolerance", number_.tolerance));
    return widgets;
}

Widgets QuestionEditor::describeChoices() {
    Widgets widgets{note("Tick the right one. An empty choice is left out.")};
    for (int i = 0; i < std::ssize(choices_.options); ++i) {
        ChoiceKey::Option& option = choices_.options[i];
        const std::string name = "choice " + letterOfChoice(i);
        Row row{{Switch{name + " is right", option.right, [&option](bool on) { option.right = on; }},
                 fieldFor(name, "a choice", option.text)}};
        if (!option.right) row.items.emplace_back(fieldFor(name + " why", "why it is tempting", option.why));
        widgets.emplace_back(name + " row", row);
    }
    widgets.emplace_back(Row{{Button{"Another choice", when(std::ssize(choices_.options) < limits::kChoices,
                                                            [this] { choices_.options.emplace_back(); })}}});
    return widgets;
}

Widgets QuestionEditor::describePlace(const Step& step) {
    static constexpr std::array kTerms{Term::None, Term::Specular, Term::Diffuse};
    Widgets widgets{
        Chooser{"The right place",
                {"Where the probe is", "The middle of the highlight", "Where the diffuse term is brightest"},
                static_cast<int>(std::ranges::find(kTerms, place_.brightest) - kTerms.begin()),
                [this](int index) { place_.brightest = kTerms[index]; }},
        labelled("radius", place_.radius)};
    if (place_.brightest != Term::None)
        widgets.emplace_back(note("That term is switched off until the answer is shown."));
    if (place_.brightest == Term::None && !step.probe && !place_.point)
        widgets.emplace_back(Label{"There is no probe. Cancel, and click the place first.", Tone::Warning});
    return widgets;
}

Widgets QuestionEditor::describeCode() {
    if (keepsViews_) {
        return {note("It starts from the code in the editor, and is marked against the first view."),
                Row{{Button{"Change that", [this] { keepsViews_ = false; }}}}};
    }
    const auto chooseKind = [this](int index) {
        if ((kindOfCode(starter_) == CodeKind::Pair) != (index == 1))
            solution_ = starter_ = index == 1 ? joinPair(starterPair()) : starterCode("blank");
    };
    Widgets widgets{Chooser{"Kind of code",
                            {"A function", "A whole pair"},
                            kindOfCode(starter_) == CodeKind::Pair ? 1 : 0,
                            chooseKind,
                            Chooser::Look::Segments},
                    note("What the student starts from"), codeFor("The starter", starter_),
                    Chooser{"The reference",
                            {"Against Lambert", "Against Phong", "Against Blinn-Phong", "Against my own solution"},
                            reference_,
                            [this](int index) { reference_ = index; }}};
    if (reference_ == kOwnSolution) widgets.push_back(codeFor("The solution", solution_));
    return widgets;
}

Widgets QuestionEditor::describeDrawn(const SearchMenu& searchMenu) {
    Widgets widgets;
    for (DrawnValue& value : question_.drawn) {
        const auto remove = [this, path = value.path] {
            std::erase_if(question_.drawn, [&](const DrawnValue& each) { return each.path == path; });
        };
        widgets.emplace_back(note(escapeMarkup(value.path) + " is drawn for each student, between"));
        widgets.emplace_back("drawn " + value.path,
                             Row{{numberFor(value.path + " from", value.from), numberFor(value.path + " to", value.to),
                                  Button{.label = "×", .press = remove, .name = "Do not vary " + value.path}}});
    }
    widgets.push_back(searchMenu([this](const Address& address) {
        if (std::ranges::count(question_.drawn, address.path(), &DrawnValue::path) > 0) return;
        const SliderTrack track = SliderTrack::of(*address.parameter);
        const double number = componentOf(shownValue(lab_, address, lab_.scene()), 0);
        const double share = std::clamp(track.shareOf(number), 0.2, 0.8);
        question_.drawn.push_back(
            {address.path(), track.tidied(track.numberAt(share - 0.2)), track.tidied(track.numberAt(share + 0.2))});
        const std::string_view symbol = address.parameter->symbol;
        question_.ask += fmt::format(
            " Here {} is {{{{{}}}}}.",
            symbol.empty() ? std::string(address.parameter->label) : fmt::format("${}$", symbol), address.path());
    }));
    return widgets;
}

Widgets QuestionEditor::describe(const Step& step, const SearchMenu& searchMenu) {
    const auto choose = [this](int index) {
        if (std::exchange(kind_, static_cast<Kind>(index)) != static_cast<Kind>(index)) keepsViews_ = false;
    };
    Widgets widgets{
        Chooser{"Kind of question",
                {"A prediction, or no question", "A number", "Choices", "Click the place", "Match the picture", "Code"},
                static_cast<int>(kind_),
                choose}};
    widgets.insert(widgets.begin(), note("Its question"));
    if (kind_ != Kind::Prediction) widgets.push_back(labelled("points", points_));
    if (kind_ != Kind::Code || !question_.ask.empty()) {
        append(widgets,
               {fieldFor("step question", kind_ == Kind::Prediction ? "a question to predict, if any" : "the question",
                         question_.ask, 2),
                fieldFor("step answer", kind_ == Kind::Prediction ? "its answer" : "why that is the answer",
                         question_.answer, 2)});
    }
    switch (kind_) {
        case Kind::Prediction: return widgets;
        case Kind::Number: append(widgets, describeNumber(step)); break;
        case Kind::Choices: append(widgets, describeChoices()); break;
        case Kind::Place: append(widgets, describePlace(step)); break;
        case Kind::Match:
            append(widgets,
                   {note(keepsViews_ ? "The first view is the target, and the student starts from the second."
                                     : "The picture as it is now is the target. The step's controls start elsewhere."),
                    labelled("levels that it may be off", match_.tolerance)});
            return widgets;
        case Kind::Code: append(widgets, describeCode()); return widgets;
    }
    append(widgets, describeDrawn(searchMenu));
    return widgets;
}

std::vector<std::string> QuestionEditor::preview() const {
    if (question_.ask.empty()) return {};
    return {(kind_ == Kind::Prediction ? "**Predict:** " : "**Question:** ") + question_.ask,
            "**Answer:** " + question_.answer};
}

void QuestionEditor::applyPlace(Step& step, Question& question) const {
    PlaceKey key = place_;
    if (step.probe) key.point = step.probe->point;
    step.probe.reset();
    if (key.brightest == Term::None && !key.point) fail("Put the probe on the right place first.");
    if (key.brightest != Term::None) key.point.reset();
    question.key = key;
}

void QuestionEditor::applyMatch(const Step& step, Scene& scene) const {
    if (step.controls.empty()) fail("Add the controls that the student is to move.");
    if (keepsViews_) return;
    std::vector<Override> target;
    for (const std::string& path : step.controls) {
        const Address address = addressOf(path);
        const Value value = shownValue(lab_, address, scene);
        target.push_back(makeOverride(address, value));
        address.set(scene, awayFrom(*address.parameter, value));
    }
    scene.views = viewsToMatch(std::move(target));
    scene.layout = Layout::Grid;
    scene.columns = Scene{}.columns;
}

void QuestionEditor::applyCode(Scene& scene) const {
    if (keepsViews_) return;
    Json exercise = {{"starter", starter_}};
    reference_ == kOwnSolution ? exercise["solution"] = solution_ : exercise["reference"] = kReferences[reference_];
    scene.layout = Layout::Grid;
    scene.columns = Scene{}.columns;
    readExercise(exercise, {}, scene);
}

void QuestionEditor::apply(Step& step, Scene& scene) const {
    if (question_.ask.empty() && kind_ != Kind::Prediction && kind_ != Kind::Code) fail("Write the question first.");
    // A target, or a solution, must not stay on show in a step that asks something else.
    const Step* shown = lab_.session.step();
    if (!keepsViews_ && (comparesAlready_ || (shown != nullptr && shown->asks<MatchKey>()))) scene.views.clear();
    Question question = question_;
    question.key = {};
    if (kind_ == Kind::Prediction || kind_ > Kind::Place) question.drawn.clear();
    if (kind_ == Kind::Number) {
        if (number_.measure && !step.probe) fail("Put the probe on the point first.");
        NumberKey& key = question.key.emplace<NumberKey>(number_);
        key.value = key.measure ? std::nullopt : std::optional(key.value.value_or(0));
    }
    if (kind_ == Kind::Choices)
        std::erase_if(question.key.emplace<ChoiceKey>(choices_).options,
                      [](const ChoiceKey::Option& option) { return option.text.empty(); });
    if (kind_ == Kind::Place) applyPlace(step, question);
    if (kind_ == Kind::Match) {
        applyMatch(step, scene);
        step.probe.reset();
        question.key = match_;
    }
    if (kind_ == Kind::Code) applyCode(scene);
    step.question = question.ask.empty() ? std::nullopt : std::optional(question);
    step.exercise = kind_ == Kind::Code;
    step.points = points_;
}

}  // namespace shadelab::controls
